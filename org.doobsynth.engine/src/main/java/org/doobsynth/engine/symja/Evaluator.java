package org.doobsynth.engine.symja;

import java.util.HashMap;
import java.util.Map;
import java.util.ServiceLoader;
import org.apache.logging.log4j.simple.SimpleLoggerContextFactory;
import org.apache.logging.log4j.spi.Provider;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Printer;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * One question to Symja's evaluator, on the {@link Kernel}'s thread. Symja folds the case of names and owns many, so
 * it sees generated ones alone.
 */
final class Evaluator {
    private final Map<String, ISymbol> symbols = new HashMap<>();
    private final Map<IExpr, Expr> names = new HashMap<>();

    static void load() {
        Config.JAS_NO_THREADS = true;
        // Both logging libraries complain on standard error where the application has brought no logger.
        System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
        if (!ServiceLoader.load(Provider.class, Provider.class.getClassLoader())
                .iterator()
                .hasNext()) {
            System.getProperties()
                    .putIfAbsent("log4j2.loggerContextFactory", SimpleLoggerContextFactory.class.getName());
        }
        F.initSymbols();
    }

    /** The derivative of the given order. If it is logarithmic, each step is multiplied by the name. */
    Expr derivative(Expr function, String name, int order, boolean logarithmic) {
        IExpr tree = tree(function);
        for (int i = 0; i < order; i++) {
            IExpr step = F.D(tree, symbol(name));
            tree = evaluate(F.Expand(logarithmic ? F.Times(symbol(name), step) : step));
        }
        return expr(tree);
    }

    /** Faulhaber's polynomial: the sum of the powers of 1 to the name. */
    Expr sumOfPowers(int power, String name) {
        ISymbol index = F.Dummy("index");
        return expr(evaluate(F.Sum(F.Power(index, F.ZZ(power)), F.List(index, F.C1, symbol(name)))));
    }

    Expr factored(Expr polynomial) {
        return expr(evaluate(F.Factor(tree(polynomial))));
    }

    private static IExpr evaluate(IExpr tree) {
        return EvalEngine.get().evalQuiet(tree);
    }

    private ISymbol symbol(String name) {
        ISymbol symbol = symbols.computeIfAbsent(name, key -> F.Dummy("v" + symbols.size()));
        names.put(symbol, new Expr.Name(name));
        return symbol;
    }

    private IExpr tree(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return Terms.number(literal);
        } else if (expr instanceof Expr.Name name) {
            return symbol(name.id());
        } else if (expr instanceof Expr.Negation negation) {
            return F.Negate(tree(negation.operand()));
        } else if (expr instanceof Expr.Call call && call.function() == Expr.Builtin.EXP) {
            return F.Exp(tree(call.arguments().get(0)));
        } else if (expr instanceof Expr.Arithmetic e) {
            IExpr left = tree(e.left());
            IExpr right = tree(e.right());
            return switch (e.operator()) {
                case ADD -> F.Plus(left, right);
                case SUBTRACT -> F.Subtract(left, right);
                case MULTIPLY -> F.Times(left, right);
                case DIVIDE -> F.Divide(left, right);
                case POWER -> F.Power(left, right);
                case MODULO -> F.Mod(left, right);
            };
        }
        throw new Unsolved("Symja is not told of " + Printer.text(expr));
    }

    /** Symja returns a failure as a value, which is none of these forms. */
    private Expr expr(IExpr tree) {
        Expr name = names.get(tree);
        if (name != null) {
            return name;
        } else if (tree instanceof IRational number) {
            return Terms.literal(number);
        } else if (tree.isPower()) {
            return tree.base().isE()
                    ? Terms.call(Expr.Builtin.EXP, expr(tree.exponent()))
                    : Terms.power(expr(tree.base()), expr(tree.exponent()));
        } else if (tree.isPlus() || tree.isTimes()) {
            Expr total = expr(tree.first());
            for (int i = 2; i < tree.size(); i++) {
                Expr next = expr(tree.getAt(i));
                total = tree.isPlus() ? Terms.plus(total, next) : Terms.times(total, next);
            }
            return total;
        }
        throw new Unsolved("Symja found no closed form");
    }
}
