package io.shearflow;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.shearflow.api.Diagnostic;
import io.shearflow.api.SectionResult;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the arrows of docs/architecture.md. */
class ArchitectureTest {
  private static final String ROOT = "io.shearflow";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);

  @ParameterizedTest
  @CsvSource({
    "api,api",
    "units,units",
    "numerics,api",
    "model,api units numerics",
    "input,api units numerics model",
    "geometry,api units numerics model",
    "section,api units numerics model geometry",
    "check,api units numerics model section",
    "member,api units numerics model section check",
    "study,api units numerics model section member",
    "figures,api units numerics model geometry section check member study",
    "report,api units numerics model geometry section check member study figures",
    "editor,api units numerics model input geometry member figures report",
    "cli,api units model input member study figures report editor"
  })
  void aPackageUsesOnlyThoseBelowIt(String name, String allowed) {
    Set<String> used = new TreeSet<>();
    CLASSES.stream()
        .filter(c -> (c.getPackageName() + ".").startsWith(ROOT + "." + name + "."))
        .flatMap(c -> c.getDirectDependenciesFromSelf().stream())
        .map(d -> d.getTargetClass().getPackageName())
        .filter(p -> p.startsWith(ROOT))
        .forEach(p -> used.add(p.equals(ROOT) ? "root" : p.split("\\.")[2]));
    assertThat(used).isNotEmpty().isSubsetOf(List.of((allowed + " " + name).split(" ")));
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching(ROOT + ".(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "org.yaml,input.yaml",
    "com.fasterxml.jackson.dataformat,input.yaml",
    "org.locationtech,geometry",
    "org.tinfour,geometry.mesh",
    "org.ejml,section numerics",
    "org.jfree,figures",
    "org.apache.batik,figures",
    "com.lowagie,report.document",
    "org.scilab,report.document",
    "com.fasterxml,report.data input.yaml",
    "com.sun.net.httpserver,editor",
    "picocli,cli"
  })
  void eachLibraryStaysInItsPackages(String library, String users) {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            Stream.of(users.split(" "))
                .map(user -> ROOT + "." + user + "..")
                .toArray(String[]::new))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library + "..")
        .check(CLASSES);
  }

  /** So that a new kind of section costs one package, one reader and one view. */
  @ParameterizedTest
  @CsvSource({
    "thin,report.thin",
    "round,report.bar",
    "solid,report.bar",
    "booms,report.booms",
    "elastic,report.outline"
  })
  void aTheoryIsKnownOnlyToItsViewAndTheTwoChoosers(String theory, String view) {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            ROOT + ".section." + theory + "..", ROOT + "." + view, ROOT + ".figures..")
        .and()
        .haveNameNotMatching(".*\\.(Theories|Outlines|Views)(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(ROOT + ".section." + theory + "..")
        .check(CLASSES);
  }

  @Test
  void theMechanicsNeverReadAMessageOrANote() {
    noClasses()
        .that()
        .resideInAnyPackage(
            Stream.of("geometry", "section", "check", "member", "figures")
                .map(name -> ROOT + "." + name + "..")
                .toArray(String[]::new))
        .should()
        .callMethod(Diagnostic.class, "message")
        .orShould()
        .callMethod(SectionResult.class, "notes")
        .check(CLASSES);
  }

  @Test
  void thePageShowsEveryFolderAndEachHoldsAboutADozenFiles() throws IOException {
    Map<String, Long> sizes =
        CLASSES.stream()
            .filter(
                c ->
                    c.isTopLevelClass()
                        && !c.getSimpleName().equals("package-info")
                        && !c.getPackageName().equals(ROOT))
            .collect(
                Collectors.groupingBy(
                    c -> c.getPackageName().substring(ROOT.length() + 1).replace('.', '/'),
                    Collectors.counting()));
    assertThat(sizes).allSatisfy((folder, files) -> assertThat(files).as(folder).isLessThan(16));
    List<String> shown = new ArrayList<>();
    List<String> path = new ArrayList<>();
    for (String line : Files.readAllLines(Path.of("docs/architecture.md"))) {
      Matcher folder = Pattern.compile("^ {4}( *)(\\w+)/ ").matcher(line);
      if (!folder.find()) continue;
      path.subList(folder.group(1).length() / 2, path.size()).clear();
      path.add(folder.group(2));
      shown.add(String.join("/", path));
    }
    assertThat(shown).containsExactlyInAnyOrderElementsOf(sizes.keySet());
  }

  @Test
  void onlyDrawingUsesAwt() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..figures..", "..report.document")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.awt..")
        .check(CLASSES);
  }

  @Test
  void theMechanicsDoNoInputOrOutput() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..model..", "..geometry..", "..section..", "..check..", "..member..", "..study..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio..", "java.io..")
        .check(CLASSES);
  }

  /** Every line of api.txt is a promise. Add to it; never take from it. */
  @Test
  void theSupportedApiIsAsListedAndShowsNothingInternal() throws IOException {
    Set<String> found = new TreeSet<>();
    CLASSES.stream()
        .filter(c -> Set.of(ROOT, ROOT + ".api").contains(c.getPackageName()))
        .map(c -> c.reflect())
        .filter(c -> Modifier.isPublic(c.getModifiers()))
        .forEach(
            type -> {
              for (Method method : type.getDeclaredMethods()) {
                if (Modifier.isPublic(method.getModifiers())
                    && !Set.of("equals", "hashCode", "toString").contains(method.getName())) {
                  found.add(
                      method
                          .toGenericString()
                          .replaceAll("public |io\\.shearflow\\.(api\\.)?|java\\.\\w+\\.", ""));
                }
              }
            });
    Files.write(Path.of("target", "api.txt"), found);
    assertThat(found)
        .noneMatch(
            line ->
                line.matches(
                    ".*\\b(model|input|study|report|units|section|member|check|geometry)\\..*"))
        .containsExactlyElementsOf(Files.readAllLines(Path.of("src/test/resources/api.txt")));
  }
}
