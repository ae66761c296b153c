package dev.chipwright.processor;

import dev.chipwright.compiler.FileErrors;
import dev.chipwright.compiler.GenerationException;
import dev.chipwright.compiler.SpecSelection;
import dev.chipwright.compiler.SpecSet;
import dev.chipwright.emit.Generator;
import dev.chipwright.emit.output.GeneratedFile;
import dev.chipwright.model.diagnostic.Diagnostic;
import dev.chipwright.model.text.SafeText;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic.Kind;

/** Generates what {@link GenerateChip} asks for. The compiler finds it as a service. */
public final class ChipProcessor extends AbstractProcessor {
    /** The text of each file so far, since two annotations may ask for the same chip. */
    private final Map<String, String> texts = new HashMap<>();

    /** The files that this round has still to write, each with all the elements that ask for it. */
    private final Map<String, List<Site>> waiting = new LinkedHashMap<>();

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return Set.of(GenerateChip.class.getName());
    }

    @Override
    public Set<String> getSupportedOptions() {
        return Set.of(SpecLocator.FOLDER_OPTION);
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations") // It is ours alone, and javac warns of one that nobody claims.
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        for (Element element : round.getElementsAnnotatedWith(GenerateChip.class)) {
            for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
                if (annotations.contains(mirror.getAnnotationType().asElement())) {
                    process(new Site(element, mirror));
                }
            }
        }
        waiting.forEach(this::write);
        waiting.clear();
        return true;
    }

    private void process(Site site) {
        List<String> names = site.strings("value");
        if (names.isEmpty()) {
            report(Kind.ERROR, "@GenerateChip needs a spec file or a bundled chip's name, as a constant", site);
            return;
        }
        try (SpecLocator locator = new SpecLocator(processingEnv, site.element())) {
            Generator generator = Generator.java(site.strings("packageName").stream()
                    .filter(s -> !s.isEmpty())
                    .findFirst());
            SpecSelection selection = new SpecSelection();
            boolean allFound = true;
            for (String name : names) {
                allFound &= select(name, locator, selection, site);
            }
            SpecSet specs = selection.read();
            for (Diagnostic diagnostic : specs.diagnostics()) {
                report(diagnostic.isError() ? Kind.ERROR : Kind.WARNING, diagnostic.render(), site);
            }
            if (allFound && !specs.hasErrors()) {
                collect(generator.generateAll(specs.entries()), site);
            }
        } catch (GenerationException | InvalidPathException e) {
            report(Kind.ERROR, String.valueOf(e.getMessage()), site);

        } catch (IOException e) {
            report(Kind.ERROR, FileErrors.describe(e), site);
        }
    }

    private boolean select(String name, SpecLocator locator, SpecSelection selection, Site site) throws IOException {
        if (!name.contains(".") && !name.contains("/")) {
            selection.addBundled(name);
            return true;
        }
        Optional<Path> file = locator.find(name);
        if (file.isEmpty()) {
            report(
                    Kind.ERROR,
                    "cannot find " + name + " above this source file, in the resources or on the class path; -A"
                            + SpecLocator.FOLDER_OPTION + "=DIR says where to look",
                    site);
        }
        file.ifPresent(selection::addFileWithPanels);
        return file.isPresent();
    }

    private void collect(List<GeneratedFile> files, Site site) {
        for (GeneratedFile file : files) {
            String earlier = texts.putIfAbsent(file.path(), file.text());
            if (earlier == null) {
                waiting.put(file.path(), new ArrayList<>(List.of(site)));
            } else if (!earlier.equals(file.text())) {
                report(
                        Kind.ERROR,
                        file.path() + " is also generated from other files; join the annotations, or set packageName",
                        site);
                return;
            } else if (waiting.containsKey(file.path())) {
                waiting.get(file.path()).add(site);
            }
        }
    }

    /**
     * Gradle deletes a generated file when the one element that it comes from goes, and compiles everything again if a
     * file comes from several. So a file names every annotation that asks for it. An annotation that is not compiled
     * this time is known only by the class that it has left behind, which then stands in for it.
     */
    private void write(String path, List<Site> sites) {
        String type = path.replaceFirst("\\.java$", "").replace('/', '.');
        Element[] origins = Stream.concat(
                        sites.stream().map(Site::element),
                        Stream.ofNullable(processingEnv.getElementUtils().getTypeElement(type)))
                .toArray(Element[]::new);
        try (Writer out =
                processingEnv.getFiler().createSourceFile(type, origins).openWriter()) {
            out.write(texts.get(path));
        } catch (FilerException e) {
            report(
                    Kind.ERROR,
                    "a class of the driver exists already; set packageName. " + e.getMessage(),
                    sites.get(0));
        } catch (IOException e) {
            report(Kind.ERROR, FileErrors.describe(e), sites.get(0));
        }
    }

    private void report(Kind kind, String message, Site site) {
        processingEnv.getMessager().printMessage(kind, SafeText.lines(message), site.element(), site.mirror());
    }

    /** One use of the annotation. */
    private record Site(Element element, AnnotationMirror mirror) {
        /** From the mirror, since the annotation itself would throw where a constant does not resolve. */
        List<String> strings(String member) {
            return mirror.getElementValues().entrySet().stream()
                    .filter(entry -> entry.getKey().getSimpleName().contentEquals(member))
                    .flatMap(entry -> entry.getValue().getValue() instanceof List<?> items
                            ? items.stream().map(AnnotationValue.class::cast)
                            : List.<AnnotationValue>of(entry.getValue()).stream())
                    .map(AnnotationValue::getValue)
                    .filter(value -> value instanceof String && !value.equals("<error>"))
                    .map(String.class::cast)
                    .toList();
        }
    }
}
