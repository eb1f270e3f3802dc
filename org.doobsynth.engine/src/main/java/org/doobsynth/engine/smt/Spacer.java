package org.doobsynth.engine.smt;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.BoolSort;
import com.microsoft.z3.Context;
import com.microsoft.z3.FuncDecl;
import com.microsoft.z3.Params;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Sort;
import com.microsoft.z3.Status;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Functions;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.logic.Formula;

/** Asks Z3's Horn solver for invariants, and reads them back as formulas. */
final class Spacer {
    private final Context z3;
    private final Horn problem;
    private final Encoding encoding;
    private final Map<Integer, FuncDecl<BoolSort>> predicates = new TreeMap<>();
    private final Map<com.microsoft.z3.Expr<?>, Symbol> symbols = new HashMap<>();

    Spacer(Context z3, Horn problem) {
        this.z3 = z3;
        this.problem = problem;
        this.encoding = new Encoding(z3, false);
        problem.arguments().forEach((location, arguments) -> {
            Sort[] sorts =
                    arguments.stream().map(s -> encoding.symbol(s).getSort()).toArray(Sort[]::new);
            predicates.put(location, z3.mkFuncDecl("at" + location, sorts, z3.getBoolSort()));
            arguments.forEach(symbol -> symbols.put(encoding.symbol(symbol), symbol));
        });
    }

    Map<Integer, Formula> solve(Params limits) {
        Solver solver = z3.mkSolver("HORN");
        limits.add("fp.engine", "spacer");
        limits.add("fp.xform.inline_eager", false);
        limits.add("fp.xform.inline_linear", false);
        limits.add("fp.xform.slice", false);
        limits.add("fp.spacer.global", true);
        solver.setParameters(limits);
        solver.add(problem.clauses().stream().map(this::clause).toArray(BoolExpr[]::new));
        Map<Integer, Formula> invariants = new TreeMap<>();
        if (solver.check() == Status.SATISFIABLE) {
            predicates
                    .keySet()
                    .forEach(location -> invariants.put(
                            location, formula(solver.getModel().eval(at(location, arguments(location)), false))));
        }
        return invariants;
    }

    private List<Symbol> arguments(int location) {
        return problem.arguments().getOrDefault(location, List.of());
    }

    private BoolExpr at(int location, List<Symbol> arguments) {
        FuncDecl<BoolSort> predicate = Objects.requireNonNull(predicates.get(location));
        return (BoolExpr)
                predicate.apply(arguments.stream().map(encoding::symbol).toArray(com.microsoft.z3.Expr<?>[]::new));
    }

    private BoolExpr clause(Horn.Clause clause) {
        Formula body = clause.condition();
        List<Symbol> next = new ArrayList<>();
        for (Symbol symbol : arguments(clause.target())) {
            Symbol primed = Symbol.named(Symbol.Role.AUXILIARY, "next", "#" + symbol, symbol.isInteger());
            body = body.and(Formula.equal(primed.value(), clause.update().getOrDefault(symbol, symbol.value())));
            next.add(primed);
        }
        Axioms axioms = new Axioms(body);
        if (!body.and(axioms.facts()).isLinear()) {
            throw new Unsolved("Spacer needs linear arithmetic");
        }
        BoolExpr premise = encoding.formula(body.and(axioms.facts()));
        if (clause.source() != Horn.OUTSIDE) {
            premise = z3.mkAnd(at(clause.source(), arguments(clause.source())), premise);
        }
        BoolExpr rule =
                z3.mkImplies(premise, clause.target() == Horn.OUTSIDE ? z3.mkFalse() : at(clause.target(), next));
        Set<Symbol> bound = new TreeSet<>(axioms.symbols());
        bound.addAll(arguments(clause.source()));
        bound.addAll(next);
        bound.removeIf(Encoding::isRemainderByNumber);
        com.microsoft.z3.Expr<?>[] constants =
                bound.stream().map(encoding::symbol).toArray(com.microsoft.z3.Expr<?>[]::new);
        return bound.isEmpty() ? rule : z3.mkForall(constants, rule, 1, null, null, null, null);
    }

    private Formula formula(com.microsoft.z3.Expr<?> term) {
        List<com.microsoft.z3.Expr<?>> parts = parts(term);
        if (term.isTrue() || term.isAnd()) {
            return Formula.all(parts.stream().map(this::formula).toList());
        } else if (term.isFalse() || term.isOr()) {
            return Formula.any(parts.stream().map(this::formula).toList());
        } else if (term.isNot()) {
            return formula(parts.get(0)).not();
        } else if (parts.size() != 2) {
            throw unreadable();
        }
        Fraction gap = number(parts.get(0)).minus(number(parts.get(1)));
        return switch (term.getFuncDecl().getDeclKind()) {
            case Z3_OP_EQ -> Formula.zero(gap);
            case Z3_OP_GE -> Formula.nonnegative(gap);
            case Z3_OP_GT -> Formula.positive(gap);
            case Z3_OP_LE -> Formula.nonnegative(gap.negate());
            case Z3_OP_LT -> Formula.positive(gap.negate());
            default -> throw unreadable();
        };
    }

    private Fraction number(com.microsoft.z3.Expr<?> term) {
        Symbol symbol = symbols.get(term);
        Optional<Rational> numeral = Encoding.numeral(term);
        if (symbol != null || numeral.isPresent()) {
            return symbol != null ? symbol.value() : Fraction.of(numeral.orElseThrow());
        }
        List<Fraction> parts = parts(term).stream().map(this::number).toList();
        return switch (term.getFuncDecl().getDeclKind()) {
            case Z3_OP_ADD, Z3_OP_TO_REAL -> parts.stream().reduce(Fraction.ZERO, Fraction::plus);
            case Z3_OP_MUL -> parts.stream().reduce(Fraction.ONE, Fraction::times);
            case Z3_OP_SUB -> parts.stream().reduce(Fraction::minus).orElseThrow();
            case Z3_OP_UMINUS -> parts.get(0).negate();
            case Z3_OP_MOD -> Functions.apply(Symbol.Operation.MODULO, parts.get(0), parts.get(1));
            default -> throw unreadable();
        };
    }

    private static List<com.microsoft.z3.Expr<?>> parts(com.microsoft.z3.Expr<?> term) {
        if (!term.isApp()) {
            throw unreadable();
        }
        return List.of(term.getArgs());
    }

    private static Unsolved unreadable() {
        return new Unsolved("Spacer's invariant is not quantifier-free arithmetic");
    }
}
