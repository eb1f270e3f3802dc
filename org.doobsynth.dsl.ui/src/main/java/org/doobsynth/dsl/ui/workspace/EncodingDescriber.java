package org.doobsynth.dsl.ui.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.doobsynth.dsl.text.Decoding;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescriber;
import org.eclipse.core.runtime.content.IContentDescription;
import org.jspecify.annotations.Nullable;

/**
 * Has Eclipse read a program in the encoding that the command line would. Eclipse saves it in the one that its
 * byte-order mark names, or else in the project's.
 */
public final class EncodingDescriber implements IContentDescriber {
    private static final int SAMPLE_BYTES = 1 << 20;
    private static final List<byte[]> MARKS =
            List.of(IContentDescription.BOM_UTF_8, IContentDescription.BOM_UTF_16BE, IContentDescription.BOM_UTF_16LE);

    @Override
    public int describe(InputStream contents, @Nullable IContentDescription description) throws IOException {
        if (description != null) {
            byte[] bytes = contents.readNBytes(SAMPLE_BYTES);
            MARKS.stream()
                    .filter(mark -> Arrays.equals(mark, Arrays.copyOf(bytes, mark.length)))
                    .findFirst()
                    .ifPresentOrElse(
                            mark -> description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark),
                            () -> description.setProperty(
                                    IContentDescription.CHARSET,
                                    Decoding.charset(bytes).name()));
        }
        return VALID;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.BYTE_ORDER_MARK, IContentDescription.CHARSET};
    }
}
