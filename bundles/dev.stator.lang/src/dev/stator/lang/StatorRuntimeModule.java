package dev.stator.lang;

import dev.stator.lang.scope.NameLinker;
import dev.stator.lang.syntax.ErrorOffsets;
import dev.stator.lang.syntax.ValueConverters;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;

/** Where Stator's language differs from Xtext's defaults. */
public class StatorRuntimeModule extends AbstractStatorRuntimeModule {
    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return ValueConverters.class;
    }

    @Override
    public Class<? extends ILinker> bindILinker() {
        return NameLinker.class;
    }

    public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
        return ErrorOffsets.class;
    }
}
