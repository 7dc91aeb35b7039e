package io.usim4j.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Everything that a module lets other modules see, as sorted text. */
final class ApiListing {
    private ApiListing() {}

    /** The published modules, each by one of its types. */
    static final Map<String, String> MODULES = Map.of(
            "usim-core",
            "io.usim4j.Usim",
            "usim-http",
            "io.usim4j.http.HttpBsf",
            "usim-eap",
            "io.usim4j.eap.EapPeer",
            "usim-pcsc",
            "io.usim4j.pcsc.Pcsc",
            "usim-modem",
            "io.usim4j.modem.Modem",
            "usim-testing",
            "io.usim4j.testing.InProcess",
            "usim-testkit",
            "io.usim4j.testkit.SoftwareCard");

    static String of(String artifact) throws IOException, URISyntaxException, ClassNotFoundException {
        StringBuilder listing =
                new StringBuilder("module " + find(artifact).descriptor().name() + "\n");
        exportedTypes(artifact).forEach(type -> append(listing, type));
        return listing.toString();
    }

    /** Every type in an exported package, visible or not. */
    static List<Class<?>> exportedTypes(String artifact)
            throws IOException, URISyntaxException, ClassNotFoundException {
        ModuleReference module = find(artifact);
        Set<String> exported = module.descriptor().exports().stream()
                .filter(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .collect(Collectors.toSet());
        List<Class<?>> types = new ArrayList<>();
        try (ModuleReader reader = module.open()) {
            for (String name : classNames(reader)) {
                if (exported.contains(name.substring(0, Math.max(0, name.lastIndexOf('.'))))) {
                    types.add(Class.forName(name, false, ApiListing.class.getClassLoader()));
                }
            }
        }
        return types;
    }

    private static ModuleReference find(String artifact) throws URISyntaxException, ClassNotFoundException {
        Path location = Path.of(Class.forName(MODULES.get(artifact))
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        return ModuleFinder.of(location).findAll().iterator().next();
    }

    private static List<String> classNames(ModuleReader reader) throws IOException {
        return reader.list()
                .filter(entry -> entry.endsWith(".class"))
                .map(entry ->
                        entry.substring(0, entry.length() - ".class".length()).replace('/', '.'))
                .sorted()
                .toList();
    }

    private static void append(StringBuilder listing, Class<?> type) {
        if (!isVisible(type)) {
            return;
        }
        String supertypes = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .map(Type::getTypeName)
                .filter(name -> !name.matches("java\\.lang\\.(Object|Record|Enum<.*)"))
                .collect(Collectors.joining(", "));
        // Only later JDKs put "sealed" in the text, and an enum's modifiers depend on its constants' bodies.
        String header =
                type.toGenericString().replaceAll("(non-)?sealed ", "").replaceAll("(abstract|final) (?=enum)", "");
        listing.append('\n')
                .append(type.isSealed() && !type.isEnum() ? "sealed " : "")
                .append(header)
                .append(supertypes.isEmpty() ? "" : " : " + shorten(supertypes))
                .append('\n');
        Stream.of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .map(Member.class::cast)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> !Set.of("equals", "hashCode", "toString").contains(member.getName()))
                .sorted(Comparator.comparing(Member::getName).thenComparing(ApiListing::describe))
                .forEach(member -> listing.append("  ").append(describe(member)).append('\n'));
    }

    private static String describe(Member member) {
        String text = member instanceof Field field ? field.toGenericString() : ((Executable) member).toGenericString();
        return shorten(text.replace(member.getDeclaringClass().getName() + "." + member.getName(), member.getName()))
                .replaceAll("public |synchronized ", "");
    }

    private static String shorten(String text) {
        assertThat(text).as("a public signature").doesNotContain(".internal.");
        return text.replaceAll("\\b([a-z][a-z0-9]*\\.)+(?=[A-Z])", "").replace('$', '.');
    }

    private static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
