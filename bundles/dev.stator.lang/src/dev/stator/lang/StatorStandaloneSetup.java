package dev.stator.lang;

import com.google.inject.Injector;
import dev.stator.model.StatorPackage;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.parser.antlr.AbstractInternalAntlrParser;

/** Creates the language's injector and registers it with EMF. */
public class StatorStandaloneSetup extends StatorStandaloneSetupGenerated {
    @Override
    public Injector createInjectorAndDoEMFRegistration() {
        // Outside Eclipse, nothing else registers the metamodel that the grammar imports.
        EPackage.Registry.INSTANCE.putIfAbsent(StatorPackage.eNS_URI, StatorPackage.eINSTANCE);
        // The parser logs every syntax error for debugging, and log4j would complain that nobody listens.
        Logger.getLogger(AbstractInternalAntlrParser.class).setLevel(Level.WARN);
        return super.createInjectorAndDoEMFRegistration();
    }
}
