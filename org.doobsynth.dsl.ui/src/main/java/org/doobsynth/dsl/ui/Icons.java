package org.doobsynth.dsl.ui;

import java.util.function.Supplier;
import org.doobsynth.dsl.render.Status;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;

/** The plug-in's pictures, each named as its file in {@code icons}. They are shared, so never dispose of one. */
public final class Icons {
    private Icons() {}

    public static ImageDescriptor descriptor(String name) {
        return ImageDescriptor.createFromURL(
                FrameworkUtil.getBundle(Icons.class).getEntry("icons/" + name + ".png"));
    }

    public static Image named(String name) {
        return shared(name, () -> descriptor(name));
    }

    /** The mark of an outcome, in grey if it is out of date. */
    public static Image of(Status outcome, boolean stale) {
        String name = outcome.word();
        return stale
                ? shared(name + ".stale", () -> ImageDescriptor.createWithFlags(descriptor(name), SWT.IMAGE_GRAY))
                : named(name);
    }

    private static Image shared(String name, Supplier<ImageDescriptor> picture) {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        String key = DoobPlugin.ID + "." + name;
        if (registry.getDescriptor(key) == null) {
            registry.put(key, picture.get());
        }
        return registry.get(key);
    }
}
