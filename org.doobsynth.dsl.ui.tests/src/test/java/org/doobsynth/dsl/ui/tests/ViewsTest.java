package org.doobsynth.dsl.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.doobsynth.dsl.ui.editor.DoobEditor;
import org.doobsynth.dsl.ui.editor.Editors;
import org.doobsynth.dsl.ui.sheet.Card;
import org.doobsynth.dsl.ui.views.AnswersView;
import org.doobsynth.dsl.ui.views.HintsView;
import org.doobsynth.dsl.ui.views.MartingalesView;
import org.doobsynth.dsl.ui.views.SheetView;
import org.doobsynth.dsl.ui.views.SimulationView;
import org.doobsynth.dsl.ui.views.VariantsView;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InWorkbench.class)
class ViewsTest {
    private static void openExample(String name) throws Exception {
        User.open(name, User.example(name));
    }

    @Test
    void gamblersRuin() throws Exception {
        openExample("gamblers_ruin.doob");
        User.read(AnswersView.ID, "P[x == b] = a/b (proved)", "E[t] = a*(b - a) (proved)");
        User.read(MartingalesView.ID, "M = x^2 - t (proved)\nseed: x^2\nat exit: ");
        User.read(VariantsView.ID, "variant x (proved)", "0 <= V <= b", "ε = 1/2", "rule: bounded");
        User.read(HintsView.ID, "hint x == 0 || x == b (proved)", "invariant: ");
    }

    @Test
    void geometric() throws Exception {
        openExample("geometric.doob");
        User.read(AnswersView.ID, "E[t] = 1/(1 - p) (proved)");
        User.read(MartingalesView.ID, "M = x - p*t (proved)");
        User.read(VariantsView.ID, "variant z (proved)", "ε = 1 - p", "rule: bounded increments", "increments: ");
        User.read(HintsView.ID, "hint x == t - 1 (proved)");
    }

    @Test
    void momentum() throws Exception {
        openExample("momentum.doob");
        User.read(AnswersView.ID, "E[x - x[-1]] = 0 (proved)");
        User.read(MartingalesView.ID, "seed: x\n", "x[-1]");
        User.read(VariantsView.ID, "variant x - x[-1] + b (proved)");
    }

    @Test
    void shortPattern() throws Exception {
        openExample("three_ones.doob");
        User.read(AnswersView.ID, "E[t] = 14 (proved)");
        User.read(MartingalesView.ID, "8*match3 - t (proved)");
    }

    @Test
    void abracadabra() throws Exception {
        openExample("abracadabra.doob");
        User.read(AnswersView.ID, "L^11", "(proved)");
        User.read(MartingalesView.ID, "L^11*match11 - t (proved)");
        User.read(HintsView.ID, "match4 == 1 (proved)");
    }

    @Test
    void aMartingaleShowsItsConditionAndABoundItsRule() throws Exception {
        User.open("condition.doob", Programs.WALK + "seed x/(b - 5);\n");
        User.read(MartingalesView.ID, "only if: b != 5");
        openExample("dice_race.doob");
        User.read(VariantsView.ID, "Optional stopping for", "rule: bounded increments");
    }

    @Test
    void aFalseHintIsShownWithItsRun() throws Exception {
        User.open("false.doob", Programs.WALK + "hint x == b;\n");
        User.read(HintsView.ID, "hint x == b (refuted)", "fails at: a = ", "a real run: t", "after drawing z");
    }

    @Test
    void typedValuesEvaluateTheAnswersOrAreRefused() throws Exception {
        User.open("values.doob", Programs.RUIN);
        User.read(AnswersView.ID, "a*(b - a)");
        Composite view = User.see(User.view(AnswersView.ID).sheet()::getParent);
        User.enter(view, "3", "10");
        User.read(AnswersView.ID, "P[x == b] = 3/10 = 0.3", "E[t] = 21");
        User.enter(view, "30", "10");
        User.waitUntil(() -> assertThat(User.widgets(view, Label.class))
                .anyMatch(label -> label.getText().contains("does not hold")));
    }

    @Test
    void aCardLeadsToItsLineEvenAfterEditsAndCopiesAsLatex() throws Exception {
        DoobEditor editor = User.open("cards.doob", Programs.RUIN);
        User.read(MartingalesView.ID, "x^2 - t");
        User.type(editor, "half typed\n");
        SheetView view = User.view(MartingalesView.ID);
        User.act(() -> {
            Editors.page().activate(view);
            User.press(view.sheet(), SWT.HOME);
            assertThat(User.selection(editor)).contains("x^2");
            assertThat(view.sheet().copy(Card::latex))
                    .startsWith("$M = x^{2} - t$")
                    .doesNotContain("drift");
            User.press(view.sheet(), SWT.ARROW_RIGHT);
            assertThat(view.sheet().copy(Card::text)).contains("\n1. The drift");
        });
    }

    @Test
    void viewsFollowTheActiveEditorAndAnEmptyOneSaysWhatToDo() throws Exception {
        DoobEditor ruin = User.open("first.doob", Programs.RUIN);
        User.open("second.doob", "x ~~ Bern(1/3);\nquery E[x];\n");
        User.read(AnswersView.ID, "E[x] = 1/3");
        User.read(HintsView.ID, "like: hint");
        User.act(() -> Editors.page().activate(ruin));
        User.read(AnswersView.ID, "a*(b - a)");
    }

    @Test
    void aSimulationStandsBesideTheProofAndIsPlotted() throws Exception {
        User.open("simulated.doob", Programs.RUIN);
        User.read(AnswersView.ID, "a*(b - a)");
        SheetView view = User.view(SimulationView.ID);
        Composite all = User.see(() -> view.sheet().getParent().getParent());
        User.push(all, "Simulate");
        User.read(SimulationView.ID, "Not simulated");
        User.enter(all, "3", "10");
        User.push(all, "Simulate");
        User.read(SimulationView.ID, "E[t] ≈ 2", "analysis: proved 21");
        User.act(() ->
                assertThat(User.widgets(all, Combo.class).get(0).getItems()).hasSize(4));
    }
}
