package dev.stator.lang.scope;

import dev.stator.model.ConstantNode;
import dev.stator.model.Declaration;
import dev.stator.model.LabelNode;
import dev.stator.model.ProgramNode;
import dev.stator.model.Reference;
import dev.stator.model.StatorPackage;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.diagnostics.IDiagnosticConsumer;
import org.eclipse.xtext.linking.ILinker;

/**
 * Points each reference at the declaration that its path starts with. A reference without one is a signal, a parameter
 * or a mistake, which the checks tell apart.
 */
public class NameLinker implements ILinker {
    @Override
    public void linkModel(EObject model, IDiagnosticConsumer diagnostics) {
        if (model instanceof ProgramNode program) {
            link(program);
        }
    }

    public static void link(ProgramNode program) {
        var scopes = new Scopes(program);
        for (Reference reference : EcoreUtil2.getAllContentsOfType(program, Reference.class)) {
            reference.setDeclaration(declaration(reference, scopes).orElse(null));
        }
    }

    private static Optional<? extends Declaration> declaration(Reference reference, Scopes scopes) {
        EStructuralFeature role = reference.eContainingFeature();
        if (role == StatorPackage.Literals.TRANSITION_NODE__TARGET) {
            return Optional.ofNullable(scopes.states().get(reference.getPath()));
        }
        Optional<Declaration> visible = scopes.find(reference, Nodes.head(reference));
        // Where only a signal makes sense, a block of the same name is not in the way: RO1 <- RO1.
        if (role == StatorPackage.Literals.WRITE_NODE__DESTINATION
                || role == StatorPackage.Literals.SETTING_NODE__PARAMETER) {
            return visible.filter(LabelNode.class::isInstance)
                    .or(() ->
                            scopes.findOutside(reference, Nodes.head(reference)).filter(LabelNode.class::isInstance));
        }
        return role == StatorPackage.Literals.LABEL_NODE__VALUE
                ? visible.filter(ConstantNode.class::isInstance)
                : visible;
    }
}
