package org.segcom.junit;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.platform.commons.support.AnnotationSupport;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.ModuleFiles;
import org.segcom.api.picture.FieldReaders;
import org.segcom.api.picture.Mask;
import org.segcom.api.picture.Pictures;
import org.segcom.api.session.Catalog;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.hostkit.OptionName;
import org.segcom.hostkit.OptionParser;
import org.segcom.launcher.Segcom;

/** Opens the displays that {@link Lcd} asks for. One framework serves a whole test run. */
final class LcdExtension implements ParameterResolver, BeforeEachCallback {
    private static final ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(LcdExtension.class);
    private static final String ACCEPT = "segcom.accept";
    private static final String FAILURES = "segcom.failures";

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.isAnnotated(Lcd.class) && parameter.getParameter().getType() == Display.class;
    }

    @Override
    public Display resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return open(parameter.findAnnotation(Lcd.class).orElseThrow(), context);
    }

    @Override
    public void beforeEach(ExtensionContext context) throws IllegalAccessException {
        for (Object test : context.getRequiredTestInstances().getAllInstances()) {
            for (Field field : AnnotationSupport.findAnnotatedFields(test.getClass(), Lcd.class)) {
                if (field.getType() != Display.class || Modifier.isStatic(field.getModifiers())) {
                    throw new ExtensionConfigurationException("@Lcd needs an instance field of type Display: " + field);
                }
                field.setAccessible(true);
                field.set(
                        test,
                        open(AnnotationSupport.findAnnotation(field, Lcd.class).orElseThrow(), context));
            }
        }
    }

    private static Display open(Lcd lcd, ExtensionContext context) {
        Segcom segcom = (Segcom) context.getRoot()
                .getStore(NAMESPACE)
                .getOrComputeIfAbsent(Segcom.class, key -> new StoredResource(Segcom.start()), StoredResource.class)
                .resource();
        Session session = segcom.open(optionsOf(lcd, segcom));
        context.getStore(NAMESPACE).put(session.id(), new StoredResource(session));

        boolean accept = context.getConfigurationParameter(ACCEPT)
                .map(value -> value.isEmpty() || Boolean.parseBoolean(value))
                .orElse(false);
        Path failures = Path.of(context.getConfigurationParameter(FAILURES).orElse("target/segcom"))
                .resolve(context.getTestClass().map(Class::getName).orElse(""))
                .resolve(context.getTestMethod().map(Method::getName).orElse(""));
        Screenshots screenshots = new Screenshots(
                segcom.service(Pictures.class), failures, accept, note -> context.publishReportEntry("segcom", note));
        return new Display(session, screenshots, segcom.service(FieldReaders.class), Mask.NONE);
    }

    private static SessionOptions optionsOf(Lcd lcd, Segcom segcom) {
        SessionOptions options = new OptionParser(() -> segcom.service(Catalog.class))
                .withFiles(Path.of(""), Source::of, () -> segcom.service(ModuleFiles.class))
                .withAll(
                        SessionOptions.DEFAULTS.withMirror(lcd.mirror()),
                        Map.of(OptionName.MODULE, lcd.value(), OptionName.BUS, lcd.bus(), OptionName.MAP, lcd.map()));
        return lcd.vdd() == 0 ? options : options.withVdd(lcd.vdd());
    }

    /** Is closed with its store: as an AutoCloseable from JUnit 5.13 on, and as a CloseableResource before. */
    @SuppressWarnings("deprecation")
    private record StoredResource(AutoCloseable resource)
            implements AutoCloseable, ExtensionContext.Store.CloseableResource {
        @Override
        public void close() throws Exception {
            resource.close();
        }
    }
}
