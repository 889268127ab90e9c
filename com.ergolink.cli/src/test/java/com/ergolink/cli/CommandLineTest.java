package com.ergolink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.launch.Host;
import com.ergolink.cli.terminal.FakeTty;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Proxy;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Version;

/** Reading a command line, and what becomes of a failure. No service is ever handed out. */
class CommandLineTest {
    private static final Logger LOG = Logger.getLogger("com.ergolink.cli");

    static {
        LOG.setLevel(Level.OFF);
    }

    private final FakeTty tty = new FakeTty("");
    private RuntimeException failure = new IllegalStateException("a service was asked for");

    private int run(String line) {
        Bundle bundle = fake(Bundle.class, Map.of("getVersion", new Version(1, 2, 3)));
        BundleContext context = fake(BundleContext.class, Map.of("getBundle", bundle));
        return new CommandLineApplication(context)
                .run(words(line), fake(Host.class, Map.of("service", failure)), tty.terminal());
    }

    /** Answers each method by its name, and throws an answer that is an exception. */
    private static <T> T fake(Class<T> type, Map<String, Object> answers) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (self, method, given) -> {
            if (answers.get(method.getName()) instanceof RuntimeException thrown) {
                throw thrown;
            }
            return answers.get(method.getName());
        }));
    }

    /** As a shell splits them, up to a redirection or a comment. */
    private static List<String> words(String line) {
        return Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+")
                .matcher(line)
                .results()
                .map(word -> word.group())
                .takeWhile(word -> !word.matches("[>|&#].*"))
                .map(word -> word.replaceAll("['\"]", ""))
                .toList();
    }

    private static String help(String command) {
        return new Grammar("1", words(command + " --help")).parse().orElseThrow();
    }

    static Stream<String> commands() {
        return Pattern.compile("(?m)^  ([a-z]+) ")
                .matcher(help("").replaceAll("(?s).*Commands:|Examples:.*", ""))
                .results()
                .map(command -> command.group(1))
                .filter(command -> !command.equals("help"));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyExampleInTheHelpIsAValidCommandLine(String command) {
        assertThat(Pattern.compile("(?m)^  .*?\\bergolink (" + command + "[^)\\n]*)")
                        .matcher(help(command))
                        .results())
                .isNotEmpty()
                .allSatisfy(example -> {
                    Grammar grammar = new Grammar("1", words(example.group(1)));
                    assertThat(grammar.parse()).isEmpty();
                    assertThat(grammar.action()).isPresent();
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --version  | Ergolink 1.2.3
        --version  | Copyright h/p/cosmos
        help run   | --max-heart-rate
        completion | --allow-no-failsafe
        """)
    void questionsAboutTheProgramNeedNoService(String line, String words) throws InterruptedException {
        assertThat(run(line)).isZero();
        assertThat(tty.printed()).contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        sacn                                  | there is no command 'sacn'
        scan --pord COM3                      | did you mean --port
        scan --port ./missing,bauds=9600      | no option 'bauds'
        scan --port COM3 --port COM3          | given twice
        run bruce                             | --out
        run bruce --out ''                    | the path is empty
        run bruce --out x --max-heart-rate -1 | not a whole number
        monitor --for soon                    | 'soon' is not a time
        serve --tls-cert lab.pem              | both --tls-cert and --tls-key
        serve --lab room-2                    | add --mqtt
        """)
    void badInputGetsOneLineBeforeAnythingIsStarted(String line, String words) throws InterruptedException {
        assertThat(run(line)).isEqualTo(2);
        assertThat(tty.shown().lines())
                .singleElement()
                .asString()
                .startsWith("ergolink: ")
                .contains(words);
        assertThat(tty.printed()).isEmpty();
    }

    @Test
    void aFileThatFailsIsNamed() throws InterruptedException {
        failure = new UncheckedIOException(new AccessDeniedException("out"));
        assertThat(run("drivers")).isOne();
        assertThat(tty.shown().strip()).isEqualTo("ergolink: out: permission denied");
    }

    @Test
    void theResolverKnowsEveryServiceThatACommandAsksFor() throws IOException {
        String declared = Files.readString(Path.of("bnd.bnd"));
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Pattern.compile("\\bservice\\((\\w+)\\.class")
                        .matcher(Files.readString(file))
                        .results()
                        .forEach(call -> assertThat(declared).containsPattern("[ .]" + call.group(1) + "\\b"));
            }
        }
    }
}
