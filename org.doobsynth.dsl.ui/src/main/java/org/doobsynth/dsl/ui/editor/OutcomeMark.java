package org.doobsynth.dsl.ui.editor;

import org.doobsynth.dsl.render.Remark;
import org.doobsynth.dsl.render.Status;
import org.doobsynth.dsl.ui.DoobPlugin;
import org.doobsynth.dsl.ui.Icons;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationPresentation;
import org.eclipse.jface.text.source.ImageUtilities;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;

/** A goal's mark in the gutter. It also carries what is written at the end of the goal's line. */
public final class OutcomeMark extends Annotation implements IAnnotationPresentation {
    private final Remark remark;
    private final boolean stale;

    OutcomeMark(Remark remark, boolean stale) {
        super(DoobPlugin.ID + ".outcome", false, stale ? "Before the last edit: " + remark.text() : remark.text());
        this.remark = remark;
        this.stale = stale;
    }

    public Remark remark() {
        return remark;
    }

    public boolean isStale() {
        return stale;
    }

    /** Worse outcomes lie over better ones on the same line, and problems over all of them. */
    @Override
    public int getLayer() {
        return remark.status().compareTo(Status.BOUNDED) > 0 ? 2 : 1;
    }

    @Override
    public void paint(GC gc, Canvas canvas, Rectangle bounds) {
        ImageUtilities.drawImage(Icons.of(remark.status(), stale), gc, canvas, bounds, SWT.CENTER, SWT.TOP);
    }
}
