package io.harqgen.cli.release;

import static com.tngtech.archunit.core.domain.JavaModifier.ABSTRACT;
import static com.tngtech.archunit.core.domain.JavaModifier.FINAL;
import static com.tngtech.archunit.core.domain.JavaModifier.PROTECTED;
import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static com.tngtech.archunit.core.domain.JavaModifier.STATIC;
import static com.tngtech.archunit.core.domain.JavaModifier.SYNTHETIC;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaConstructor;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.JavaTypeVariable;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.harqgen.model.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The Java that users may rely on, a fact a line. It reads class files, since reflection does not see @Internal. */
final class JavaSurface {
    private static final Pattern OWN_CLASS = Pattern.compile("io\\.harqgen(\\.[\\w$]+)+");

    private final JavaClasses classes;
    private final SortedSet<String> facts = new TreeSet<>();

    private JavaSurface(JavaClasses classes) {
        this.classes = classes;
    }

    /** Of the harqgen on the class path. */
    static SortedSet<String> ofProduct() {
        return of(new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("io.harqgen"));
    }

    static SortedSet<String> of(JavaClasses classes) {
        var surface = new JavaSurface(classes);
        classes.stream().filter(JavaSurface::isReleased).forEach(surface::describe);
        return surface.facts;
    }

    private static boolean isReleased(JavaClass type) {
        return isVisible(type)
                && !type.isAnnotatedWith(Internal.class)
                && !type.getPackage().isAnnotatedWith(Internal.class)
                && type.getEnclosingClass().map(JavaSurface::isReleased).orElse(true);
    }

    private static boolean isVisible(HasModifiers part) {
        return (part.getModifiers().contains(PUBLIC) || part.getModifiers().contains(PROTECTED))
                && !part.getModifiers().contains(SYNTHETIC);
    }

    private static boolean isReleased(JavaMember member) {
        return isVisible(member) && !member.isAnnotatedWith(Internal.class);
    }

    private void describe(JavaClass type) {
        String kind = type.isAnnotation()
                ? "an annotation"
                : type.isInterface()
                        ? "an interface"
                        : type.isEnum() ? "an enum" : type.isRecord() ? "a record" : "a class";
        add(type, " is " + kind + variables(type.getTypeParameters()));
        Stream.concat(type.getAllRawSuperclasses().stream(), type.getAllRawInterfaces().stream())
                .filter(parent -> !isOwn(parent) || isReleased(parent))
                .filter(parent -> !parent.isEquivalentTo(Object.class))
                .forEach(parent -> add(type, " extends " + parent.getName()));
        List<JavaCodeUnit> constructors =
                type.getConstructors().stream().filter(JavaSurface::isReleased).collect(Collectors.toList());
        if (!type.getModifiers().contains(ABSTRACT)) {
            constructors.forEach(constructor -> add(type, " makes " + signature(constructor)));
        }
        boolean extendable = !type.getModifiers().contains(FINAL)
                && !type.reflect().isSealed()
                && (type.isInterface() || !constructors.isEmpty());
        if (extendable) {
            add(type, Facts.OPEN);
            constructors.forEach(constructor -> add(type, " lends " + signature(constructor)));
        }
        type.getAllFields().stream()
                .filter(field -> isOwn(field.getOwner()) && isReleased(field))
                .forEach(field -> add(type, " has " + signature(field)));
        methods(type).forEach(method -> describe(type, method, extendable));
    }

    private void describe(JavaClass type, JavaMethod method, boolean extendable) {
        if (isOwn(method.getOwner()) && isReleased(method)) {
            add(type, " has " + signature(method));
            if (extendable && !type.isInterface() && !method.getModifiers().contains(FINAL)) {
                add(type, " lets subclasses replace " + signature(method));
            }
        }
        if (extendable
                && method.getModifiers().contains(ABSTRACT)
                && method.getDefaultValue().isEmpty()) {
            add(type, Facts.DEMANDS + signature(method));
        }
    }

    /** Inherited ones too, so that a method may move up. */
    private static List<JavaMethod> methods(JavaClass type) {
        List<JavaMethod> all = type.getAllMethods().stream()
                .filter(method -> !method.getModifiers().contains(SYNTHETIC))
                .filter(method ->
                        !method.getOwner().getName().matches("java\\.lang\\.(Object|annotation\\.Annotation)"))
                .filter(method -> !List.of("toString()", "hashCode()", "equals(java.lang.Object)")
                        .contains(erasure(method)))
                .filter(method -> method.getOwner().equals(type)
                        || !method.getOwner().isInterface()
                        || !method.getModifiers().contains(STATIC))
                .toList();
        return all.stream()
                .filter(method -> all.stream().noneMatch(other -> overrides(other, method)))
                .toList();
    }

    private static boolean overrides(JavaMethod lower, JavaMethod upper) {
        return !lower.equals(upper)
                && lower.getName().equals(upper.getName())
                && lower.getOwner().isAssignableTo(upper.getOwner().getName())
                && erasure(lower).equals(erasure(upper));
    }

    private static String erasure(JavaMethod method) {
        return method.getName() + "(" + names(method.getRawParameterTypes()) + ")";
    }

    private static boolean isOwn(JavaClass type) {
        return type.getName().startsWith("io.harqgen.");
    }

    private static String signature(JavaField field) {
        return modifiers(field) + field.getType().getName() + " " + field.getName();
    }

    private static String signature(JavaCodeUnit code) {
        String parameters = names(code.getParameterTypes());
        boolean varargs = code instanceof JavaMethod method
                ? method.reflect().isVarArgs()
                : ((JavaConstructor) code).reflect().isVarArgs();
        var thrown = new ArrayList<>(code.getExceptionTypes());
        thrown.removeIf(exception -> exception.isAssignableTo(RuntimeException.class));
        return modifiers(code)
                + (code.isConstructor() ? "new" : code.getReturnType().getName() + " " + code.getName())
                + variables(code.getTypeParameters())
                + "(" + parameters + (varargs ? "..." : "") + ")"
                + (thrown.isEmpty() ? "" : " throws " + names(thrown));
    }

    private static String modifiers(JavaMember member) {
        return (member.getModifiers().contains(PROTECTED) ? "protected " : "")
                + (member.getModifiers().contains(STATIC) ? "static " : "");
    }

    private static String variables(List<? extends JavaTypeVariable<?>> variables) {
        return variables.isEmpty()
                ? ""
                : variables.stream()
                        .map(variable -> variable.getName() + ": " + names(variable.getUpperBounds()))
                        .collect(Collectors.joining(", ", "<", ">"));
    }

    private static String names(List<? extends JavaType> types) {
        return types.stream().map(JavaType::getName).collect(Collectors.joining(", "));
    }

    /** A class that is not released stands by its simple name, so that it may move. */
    private void add(JavaClass type, String fact) {
        String portable = OWN_CLASS
                .matcher(fact)
                .replaceAll(name -> Matcher.quoteReplacement(Optional.of(name.group())
                        .filter(classes::contain)
                        .map(classes::get)
                        .filter(named -> !isReleased(named))
                        .map(named -> "internal " + named.getSimpleName())
                        .orElse(name.group())));
        facts.add((type.getName() + portable).replace("java.lang.", "").replace("io.harqgen.", ""));
    }
}
