package org.segcom.api.capture;

import java.io.ByteArrayInputStream;
import java.io.InputStream;

final class MemorySource implements Source {
    private final String name;
    private final byte[] content;

    MemorySource(String name, byte[] content) {
        this.name = name;
        this.content = content;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public InputStream open() {
        return new ByteArrayInputStream(content);
    }
}
