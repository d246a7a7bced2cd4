package org.segcom.panel.internal.fields;

import org.osgi.service.component.annotations.Component;
import org.segcom.api.panel.Fields;
import org.segcom.api.picture.FieldReaders;

/** Offers the reading of fields as a service. */
@Component
public final class FieldReaderService implements FieldReaders {
    @Override
    public Reader open(Fields fields) {
        return new ModuleFieldReader(fields);
    }
}
