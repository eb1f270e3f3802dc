package org.doobsynth.dsl.ui.views;

import java.util.List;
import java.util.Objects;
import org.doobsynth.dsl.ui.DoobPlugin;
import org.doobsynth.dsl.ui.analysis.Findings;
import org.doobsynth.dsl.ui.sheet.Card;
import org.doobsynth.engine.evaluation.Point;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** Each query with its status and cases, and its value at the parameters that the user types. */
public final class AnswersView extends SheetView {
    public static final String ID = DoobPlugin.ID + ".answers";

    private @Nullable ParameterFields fields;

    public AnswersView() {
        super("This program asks nothing. Add a query at its end, like: query E[t];");
    }

    @Override
    protected void create(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        fields = new ParameterFields(parent, "Evaluate at");
        super.create(parent);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sheet());
    }

    @Override
    protected void refresh() {
        Objects.requireNonNull(fields).show(analysis());
        super.refresh();
    }

    @Override
    protected List<Card> cards(Findings findings) {
        return new AnswerCards(findings, Objects.requireNonNull(fields).point().orElse(Point.EMPTY)).all();
    }
}
