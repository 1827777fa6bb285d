package org.scatterbench.build;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a compiled plug-in may rely on in a type, one fact a line. Losing a line is a break. */
final class ApiSignatures {
  private ApiSignatures() {}

  /** The facts of a public type and of its public nested types. */
  static List<String> of(Class<?> type, boolean pluginsImplementIt) {
    if (!Modifier.isPublic(type.getModifiers())) {
      return List.of();
    }
    List<String> facts = new ArrayList<>();
    facts.add(type.isInterface() ? "is an interface" : "is a class");
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class)
        .forEach(parent -> facts.add("is a " + parent.getTypeName()));
    if (pluginsImplementIt
        && !type.isSealed()
        && !type.isEnum()
        && !Modifier.isFinal(type.getModifiers())) {
      // One line, so that a new abstract method changes it.
      facts.add(
          "is implemented with "
              + Stream.of(type.getMethods())
                  .filter(method -> Modifier.isAbstract(method.getModifiers()))
                  .map(ApiSignatures::describe)
                  .sorted()
                  .collect(Collectors.joining("; ")));
    }
    Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Stream::of)
        .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
        .filter(member -> !List.of("equals", "hashCode", "toString").contains(member.getName()))
        .forEach(member -> facts.add("has " + describe(member)));
    List<String> lines =
        new ArrayList<>(facts.stream().map(fact -> type.getName() + " " + fact).toList());
    Stream.of(type.getDeclaredClasses()).forEach(nested -> lines.addAll(of(nested, true)));
    return lines;
  }

  private static String describe(Member member) {
    String text =
        member instanceof Field field
            ? field.toGenericString()
            : ((Executable) member).toGenericString();
    return text.replace(
            member.getDeclaringClass().getName() + "." + member.getName(), member.getName())
        .replaceAll("\\b(public|final|abstract|default|synchronized|transient|volatile) ", "");
  }
}
