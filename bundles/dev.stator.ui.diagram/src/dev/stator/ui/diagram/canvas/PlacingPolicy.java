package dev.stator.ui.diagram.canvas;

import dev.stator.diagram.Diagram;
import dev.stator.diagram.gesture.Gesture;
import dev.stator.diagram.gesture.PaletteEntry;
import dev.stator.diagram.gesture.Placing;
import dev.stator.diagram.shape.Rect;
import java.util.List;
import java.util.Optional;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.GraphicalEditPolicy;
import org.eclipse.gef.requests.CreateRequest;

/** Takes what the creation tool or a drag brings from the palette. */
final class PlacingPolicy extends GraphicalEditPolicy {
    private final DiagramCanvas canvas;
    private final DiagramPart whole;

    // A gesture finds its targets once, not at every move of the mouse.
    private Diagram basis;
    private PaletteEntry entry;
    private Gesture gesture = Gesture.NONE;

    PlacingPolicy(DiagramCanvas canvas, DiagramPart whole) {
        this.canvas = canvas;
        this.whole = whole;
    }

    @Override
    public EditPart getTargetEditPart(Request request) {
        return request instanceof CreateRequest ? whole : null;
    }

    @Override
    public Command getCommand(Request request) {
        return dropOf(request)
                .map(drop -> new Command() {
                    @Override
                    public void execute() {
                        canvas.drop(basis, drop);
                    }
                })
                .orElse(null);
    }

    @Override
    public void showTargetFeedback(Request request) {
        if (request instanceof CreateRequest) {
            Optional<Rect> mark = dropOf(request).map(Gesture.Drop::mark);
            whole.show(new Feedback(gesture.targets(), mark, List.of()));
        }
    }

    @Override
    public void eraseTargetFeedback(Request request) {
        if (request instanceof CreateRequest) {
            whole.show(Feedback.NONE);
        }
    }

    private Optional<Gesture.Drop> dropOf(Request request) {
        if (!(request instanceof CreateRequest creation)
                || creation.getLocation() == null
                || !(creation.getNewObjectType() instanceof PaletteEntry carried)) {
            return Optional.empty();
        }
        Diagram current = canvas.session().editable().orElse(null);
        if (current != basis || carried != entry) {
            basis = current;
            entry = carried;
            gesture = current == null ? Gesture.NONE : new Placing(current).of(carried);
        }
        return gesture.at(canvas.toDiagram(creation.getLocation()));
    }
}
