package org.doobsynth.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.doobsynth.dsl.text.Code;
import org.doobsynth.dsl.text.Origin;
import org.doobsynth.dsl.text.Problem;
import org.doobsynth.engine.ir.Span;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.ITextRegion;

/** The place and the text of a part of the model. */
public final class Nodes {
    private static final int LONGEST_QUOTE = 60;

    private Nodes() {}

    public static ITextRegion region(EObject part) {
        return NodeModelUtils.findActualNodeFor(part).getTextRegion();
    }

    public static int offset(EObject part) {
        return region(part).getOffset();
    }

    public static int end(EObject part) {
        return offset(part) + region(part).getLength();
    }

    public static Span span(EObject part, Origin origin) {
        ITextRegion region = region(part);
        return origin.of(region.getOffset(), region.getLength());
    }

    /** The part as it was written, on one line and without comments. */
    public static String text(EObject part) {
        return PlainCharacters.of(NodeModelUtils.getTokenText(NodeModelUtils.findActualNodeFor(part)));
    }

    /** The part as a message names it. */
    public static String quoted(EObject part) {
        return "'" + shortened(text(part)) + "'";
    }

    public static String shortened(String text) {
        return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE - 3) + "..." : text;
    }

    /** The token that opens a part, which is the name in a target, a reference or a call. */
    public static Token head(EObject part) {
        for (ILeafNode leaf : NodeModelUtils.findActualNodeFor(part).getLeafNodes()) {
            if (!leaf.isHidden()) {
                return new Token(
                        Token.Kind.NAME, PlainCharacters.of(leaf.getText()), leaf.getOffset(), leaf.getLength());
            }
        }
        return new Token(Token.Kind.EDGE, "", offset(part), 0);
    }

    public static Problem problem(EObject part, Code code, String message) {
        ITextRegion region = region(part);
        return new Problem(code, region.getOffset(), region.getLength(), message);
    }

    /** The nearest part of a type that is, or holds, this one. */
    public static <T extends EObject> Optional<T> around(EObject part, Class<T> type) {
        return Optional.ofNullable(EcoreUtil2.getContainerOfType(part, type));
    }

    /** The parts of a type at or under this one, in the order of the text. */
    public static <T> List<T> within(EObject part, Class<T> type) {
        List<T> found = new ArrayList<>();
        if (type.isInstance(part)) {
            found.add(type.cast(part));
        }
        part.eAllContents().forEachRemaining(inner -> {
            if (type.isInstance(inner)) {
                found.add(type.cast(inner));
            }
        });
        return found;
    }
}
