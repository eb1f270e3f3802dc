package org.doobsynth.dsl.ui.views;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.doobsynth.dsl.ui.Ink;
import org.doobsynth.dsl.ui.analysis.Findings;
import org.doobsynth.dsl.ui.analysis.LiveAnalysis;
import org.doobsynth.engine.evaluation.BadPoint;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.ir.Parameter;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A field for the value of each parameter of a program, and a line for what is wrong with the values. */
final class ParameterFields {
    private static final int FIELD_WIDTH = 64;

    private final Composite strip;
    private final Label complaint;
    private final String title;
    private final Map<String, Text> fields = new LinkedHashMap<>();
    private Optional<LiveAnalysis> analysis = Optional.empty();
    private volatile Optional<Point> point = Optional.empty();

    private Runnable onEnter = () -> {};

    /** Adds itself to a parent that has a grid of one column. It takes no room while there is no parameter. */
    ParameterFields(Composite parent, String title) {
        this.title = title;
        strip = new Composite(parent, SWT.NONE);
        RowLayoutFactory.swtDefaults()
                .center(true)
                .spacing(8)
                .extendedMargins(8, 8, 4, 4)
                .applyTo(strip);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .exclude(true)
                .applyTo(strip);
        complaint = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .indent(8, 0)
                .applyTo(complaint);
        // Keeps the theme's style sheet from painting over the colour of an error.
        complaint.setData("org.eclipse.e4.ui.css.disabled", true);
    }

    /** The values typed so far, or nothing if one cannot be read or the program does not allow it. */
    Optional<Point> point() {
        return point;
    }

    void onEnter(Runnable action) {
        onEnter = action;
    }

    void show(Optional<LiveAnalysis> shown) {
        analysis = shown;
        Optional<Findings> findings = shown.flatMap(LiveAnalysis::findings);
        List<String> names = findings.map(Findings::parameters).orElse(List.of()).stream()
                .map(Parameter::name)
                .toList();
        if (!names.equals(List.copyOf(fields.keySet()))) {
            rebuild(names);
        }
        fields.forEach((name, field) -> {
            String value = shown.orElseThrow().value(name);
            if (!field.getText().equals(value)) {
                field.setText(value);
            }
        });
        String objection = findings.map(this::read).orElse("");
        complaint.setText(LegacyActionTools.escapeMnemonics(objection));
        complaint.setForeground(Ink.REFUTED.color());
        include(strip, !names.isEmpty());
        include(complaint, !objection.isEmpty());
        strip.requestLayout();
    }

    private String read(Findings findings) {
        try {
            Point values = Point.EMPTY;
            for (String name : fields.keySet()) {
                String text = analysis.orElseThrow().value(name);
                values = text.isBlank() ? values : values.with(name, Point.number(text));
            }
            values.check(findings.program().orElseThrow(), findings.report().assumed());
            point = Optional.of(values);
            return "";
        } catch (BadPoint bad) {
            point = Optional.empty();
            return bad.getMessage();
        }
    }

    private void rebuild(List<String> names) {
        Arrays.stream(strip.getChildren()).forEach(Control::dispose);
        fields.clear();
        WidgetFactory.label(SWT.NONE).text(title).create(strip);
        for (String name : names) {
            Composite pair = new Composite(strip, SWT.NONE);
            RowLayoutFactory.fillDefaults().center(true).spacing(4).applyTo(pair);
            WidgetFactory.label(SWT.NONE).text(name + " =").create(pair);
            Text field = WidgetFactory.text(SWT.BORDER)
                    .tooltip("A number, like 3, 0.25, 18/37 or 10^6")
                    .layoutData(new RowData(FIELD_WIDTH, SWT.DEFAULT))
                    .create(pair);
            field.addModifyListener(event -> analysis.ifPresent(live -> live.setValue(name, field.getText())));
            field.addListener(SWT.DefaultSelection, event -> onEnter.run());
            fields.put(name, field);
        }
    }

    private static void include(Control control, boolean visible) {
        control.setVisible(visible);
        ((GridData) control.getLayoutData()).exclude = !visible;
    }
}
