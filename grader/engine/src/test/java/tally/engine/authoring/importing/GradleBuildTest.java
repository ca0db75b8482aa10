package tally.engine.authoring.importing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GradleBuildTest {
  @Test
  void readsEveryUsualWayToNameALibrary() {
    GradleBuild build =
        new GradleBuild(
            """
            def textVersion = '1.10'
            val truth = "1.4.2"
            def named = 'a.b:variable:5'
            ext.shared = [
              mapped: [group: 'a.b', name: 'mapped', version: '6'],
              spare: 'a.b:spare:1',
            ]
            dependencies {
              implementation 'a.b:plain:1.0' // implementation 'a.b:comment:1'
              /* implementation 'a.b:block:1' */
              compile group: 'a.b', name: 'map', version: '2.0'
              testImplementation(group = "a.b", name = "kotlin", version = truth)
              api "a.b:text:$textVersion", "a.b:braces:${fromProperties}"
              testImplementation(platform("a.b:bom:5.10.0"))
              testRuntimeOnly("a.b:managed")
              testCompile 'a.b:latest:4.+'
              implementation(libs.commons.lang)
              implementation libs.short
              implementation(libs.bundles.all.testing)
              implementation named
              testImplementation rootProject.shared.mapped
              implementation fileTree('lib')
              checkstyle 'a.b:tool:9'
            }
            """,
            "fromProperties=3.3",
            """
            [versions]
            lang = "3.14.0"
            [libraries]
            commons-lang = { module = "a.b:lang3", version.ref = "lang" }
            short = "a.b:short:7"
            unused = "a.b:unused:1"
            first-one = { group = "a.b", name = "first", version = "8" }
            second = "a.b:second:9"
            [bundles]
            all-testing = [
              "first-one",
              "second",
            ]
            """);

    assertThat(build.coordinates())
        .map(it -> (it.platform() ? "platform " : "") + it.name() + " " + it.version())
        .containsExactly(
            "plain 1.0",
            "map 2.0",
            "kotlin 1.4.2",
            "text 1.10",
            "braces 3.3",
            "platform bom 5.10.0",
            "managed ",
            "latest [4,4.999]",
            "lang3 3.14.0",
            "short 7",
            "first 8",
            "second 9",
            "variable 5",
            "mapped 6");
  }
}
