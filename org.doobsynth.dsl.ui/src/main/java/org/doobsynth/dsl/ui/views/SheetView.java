package org.doobsynth.dsl.ui.views;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.doobsynth.dsl.ui.DoobPlugin;
import org.doobsynth.dsl.ui.Icons;
import org.doobsynth.dsl.ui.analysis.Findings;
import org.doobsynth.dsl.ui.analysis.LiveAnalysis;
import org.doobsynth.dsl.ui.sheet.Card;
import org.doobsynth.dsl.ui.sheet.Content;
import org.doobsynth.dsl.ui.sheet.Sheet;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.jspecify.annotations.Nullable;

/** A view that shows some of the findings as cards, each of which leads to its source line and can be copied. */
public abstract class SheetView extends FollowingView {
    private final String advice;
    private final Job composing = Job.createSystem("Composing a view", this::compose);
    private volatile @Nullable Supplier<Content> wanted;
    private @Nullable Sheet sheet;

    /** The advice says what to do if the findings make no card. */
    protected SheetView(String advice) {
        this.advice = advice;
    }

    /** Called in the background, since an answer can take a while to evaluate. */
    protected abstract List<Card> cards(Findings findings);

    @Override
    protected void create(Composite parent) {
        Sheet created = new Sheet(parent);
        sheet = created;
        created.addListener(SWT.Selection, event -> reveal());
        created.addListener(SWT.DefaultSelection, event -> {
            reveal();
            editor().ifPresent(getSite().getPage()::activate);
        });
        IAction text = copy("Copy as &Text", Icons.descriptor("copy"), Card::text);
        IAction latex = copy("Copy as &LaTeX", Icons.descriptor("latex"), Card::latex);
        IActionBars bars = getViewSite().getActionBars();
        bars.setGlobalActionHandler(ActionFactory.COPY.getId(), text);
        MenuManager menu = new MenuManager();
        for (IContributionManager place : List.<IContributionManager>of(menu, bars.getToolBarManager())) {
            place.add(text);
            place.add(latex);
        }
        created.setMenu(menu.createContextMenu(created));
    }

    public final Sheet sheet() {
        return Objects.requireNonNull(sheet);
    }

    @Override
    protected void refresh() {
        Optional<Findings> findings = analysis().flatMap(LiveAnalysis::findings);
        if (findings.isEmpty()) {
            show(Content.advice(whyNothing()));
            return;
        }
        String notice =
                switch (analysis().orElseThrow().state()) {
                    case CURRENT -> "";
                    case ANALYSING -> "Out of date. Analysing…";
                    case BROKEN -> "Out of date: the program has errors.";
                    case PAUSED -> "Out of date. Run the analysis to refresh.";
                };
        wanted = () -> new Content(cards(findings.get()), advice, notice, !notice.isEmpty());
        composing.schedule();
    }

    /** Shows this in place of any cards that are still being made. */
    protected final void show(Content content) {
        wanted = null;
        sheet().show(content);
    }

    private void compose(IProgressMonitor monitor) {
        Supplier<Content> recipe = wanted;
        if (recipe != null) {
            Content content = recipe.get();
            DoobPlugin.onUiThread(() -> {
                if (recipe.equals(wanted) && !sheet().isDisposed()) {
                    sheet().show(content);
                }
            });
        }
    }

    @Override
    protected void reset() {
        sheet().reset();
    }

    @Override
    public void setFocus() {
        sheet().setFocus();
    }

    private void reveal() {
        editor().ifPresent(shown -> sheet().selection().ifPresent(card -> shown.reveal(card.span())));
    }

    private IAction copy(String title, ImageDescriptor icon, BiFunction<Card, Boolean, String> notation) {
        return new Action(title, icon) {
            @Override
            public void run() {
                Display display = sheet().getDisplay();
                if (display.getFocusControl() instanceof Text field) {
                    field.copy();
                } else if (!sheet().content().cards().isEmpty()) {
                    Clipboard clipboard = new Clipboard(display);
                    clipboard.setContents(
                            new Object[] {sheet().copy(notation)}, new Transfer[] {TextTransfer.getInstance()});
                    clipboard.dispose();
                }
            }
        };
    }
}
