package org.segcom.itest.swap;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Controller;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.panel.LcdModule;
import org.segcom.chipkit.InstructionTable;

/** A component that wraps a real chip, and has one bug. It runs inside a bundle that {@link Jar} makes. */
public final class FaultyChip implements Chip {
    static final String MESSAGE = "a bug in the new release";
    static final String ON_ACTIVATION = "activation";
    static final String ON_CREATION = "creation";
    static final String ON_A_BYTE = "byte";
    static final String TABLE_AT_ACTIVATION = "table";
    static final String TABLE_IN_INFO = "info";
    static final String INVERTS = "inverts";
    static final int FATAL_BYTE = 0xDB;

    private final Chip chip;
    private final Object fault;

    public FaultyChip(Map<String, Object> properties) throws ReflectiveOperationException {
        chip = Class.forName((String) properties.get("chip"))
                .asSubclass(Chip.class)
                .getConstructor()
                .newInstance();
        fault = properties.get("fault");
        failIf(fault.equals(ON_ACTIVATION));
        if (fault.equals(TABLE_AT_ACTIVATION)) {
            Objects.requireNonNull(BadInfo.TABLE);
        }
    }

    /**
     * One class initialises another, as a chip's does its table's. The JVM then gives the cause only the first time.
     */
    static final class BadInfo {
        static final Object TABLE = BadTable.ROWS;

        private BadInfo() {}
    }

    static final class BadTable {
        static final Object ROWS = InstructionTable.builder().row("1011 ppp", "Set Page", "Lacks a bit.");

        private BadTable() {}
    }

    private static void failIf(boolean condition) {
        if (condition) {
            throw new IllegalStateException(MESSAGE);
        }
    }

    @Override
    public ChipInfo info() {
        if (fault.equals(TABLE_IN_INFO)) {
            Objects.requireNonNull(BadTable.ROWS);
        }
        return chip.info();
    }

    @Override
    public List<BusProfile> profiles(double vdd) {
        return chip.profiles(vdd);
    }

    @Override
    public List<LcdModule> modules() {
        return chip.modules();
    }

    @Override
    public Controller create(ControllerContext context) {
        failIf(fault.equals(ON_CREATION));
        Controller model = chip.create(context);
        Class<?>[] types = {Controller.class};
        return (Controller) Proxy.newProxyInstance(getClass().getClassLoader(), types, (proxy, method, arguments) -> {
            try {
                if (fault.equals(INVERTS) && method.getName().startsWith("write")) {
                    return method.getName().equals("writeRun")
                            ? 0
                            : method.invoke(model, arguments[0], ~(int) arguments[1] & 0xFF);
                }
                Object result = method.invoke(model, arguments);
                // It fails after it has changed its state, which is the harder case.
                failIf(method.getName().equals("write") && arguments[1].equals(FATAL_BYTE));
                return result;
            } catch (InvocationTargetException e) {
                throw e.getCause();
            }
        });
    }
}
