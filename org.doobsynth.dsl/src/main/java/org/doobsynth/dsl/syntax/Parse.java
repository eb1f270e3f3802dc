package org.doobsynth.dsl.syntax;

import com.google.inject.Injector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.NoViableAltException;
import org.antlr.runtime.RecognitionException;
import org.doobsynth.dsl.text.Code;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.LazyStringInputStream;

/**
 * One run of an Xtext parser.
 *
 * @param root the model, which has gaps after a failure
 * @param failure where the parser first gave up. What it says after that is mostly an echo
 */
public record Parse(Optional<EObject> root, Optional<Failure> failure) {
    /**
     * The place of the token that the parser could not take.
     *
     * @param undecided whether it was choosing between rules, in which case the fault may be one token on
     */
    public record Failure(int offset, boolean undecided) {
        /** The index of the token at fault. A name where a value belongs never is: what follows it is. */
        public int index(Tokens tokens) {
            int at = tokens.indexAt(offset);
            return undecided && tokens.get(at).isName() && !tokens.get(at - 1).endsOperand() ? at + 1 : at;
        }
    }

    /** Parses text as a resource of its own, in the language of the injector. */
    public static Parse of(Injector language, String text) {
        XtextResource resource = language.getInstance(XtextResource.class);
        resource.setURI(URI.createURI("program"));
        resource.setValidationDisabled(true);
        new ResourceSetImpl().getResources().add(resource);
        try {
            resource.load(new LazyStringInputStream(text), Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        List<Failure> failures = new ArrayList<>();
        for (INode node : resource.getParseResult().getSyntaxErrors()) {
            String[] data = node.getSyntaxErrorMessage().getIssueData();
            failures.add(
                    data == null
                            ? new Failure(node.getOffset(), false)
                            : new Failure(Integer.parseInt(data[0]), Boolean.parseBoolean(data[1])));
        }
        return new Parse(
                Optional.ofNullable(resource.getParseResult().getRootASTElement()),
                failures.stream().min(Comparator.comparingInt(Failure::offset)));
    }

    /** Keeps the token at fault, which the node model records only roughly. */
    public static final class FailureRecorder extends SyntaxErrorMessageProvider {
        @Override
        public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
            RecognitionException cause = context.getRecognitionException();
            if (cause == null || !(cause.token instanceof CommonToken token)) {
                return super.getSyntaxErrorMessage(context);
            }
            int offset = token.getType() == CommonToken.EOF ? Integer.MAX_VALUE : token.getStartIndex();
            String[] data = {String.valueOf(offset), String.valueOf(cause instanceof NoViableAltException)};
            return new SyntaxErrorMessage(context.getDefaultMessage(), Code.SYNTAX.id(), data);
        }
    }
}
