package org.doobsynth.dsl.syntax;

import java.io.Writer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.util.ReplaceRegion;

/** A resource demands a serializer, and a real one is slow to load. Every change here is an edit of the text. */
public final class NoSerializer implements ISerializer {
    @Override
    public String serialize(EObject part) {
        throw new UnsupportedOperationException("models are read, never written");
    }

    @Override
    public String serialize(EObject part, SaveOptions options) {
        return serialize(part);
    }

    @Override
    public void serialize(EObject part, Writer writer, SaveOptions options) {
        serialize(part);
    }

    @Override
    public ReplaceRegion serializeReplacement(EObject part, SaveOptions options) {
        return new ReplaceRegion(Nodes.region(part), serialize(part));
    }
}
