package dev.chipwright.examples.weather;

import java.util.List;

/** The settings, and the menu that changes them. Three buttons work it: up, down and enter. */
final class Menu {
    record Item(String label, String value) {}

    private Language language = Language.GERMAN;
    private boolean fahrenheit;
    private boolean open;
    private int selected;

    void press(String key) {
        if (!open) {
            open = key.equals("ENTER");
            selected = 0;
            return;
        }
        switch (key) {
            case "UP" -> selected = Math.floorMod(selected - 1, items().size());
            case "DOWN" -> selected = Math.floorMod(selected + 1, items().size());
            case "ENTER" -> choose();
            default -> {}
        }
    }

    private void choose() {
        switch (selected) {
            case 0 -> language = language.equals(Language.GERMAN) ? Language.RUSSIAN : Language.GERMAN;
            case 1 -> fahrenheit = !fahrenheit;
            default -> open = false;
        }
    }

    List<Item> items() {
        return List.of(
                new Item(language.language(), language.name()),
                new Item(language.unit(), fahrenheit ? "°F" : "°C"),
                new Item(language.back(), "←"));
    }

    boolean isOpen() {
        return open;
    }

    int selected() {
        return selected;
    }

    Language language() {
        return language;
    }

    String temperature(double celsius) {
        return fahrenheit
                ? String.format(language.locale(), "%.0f°F", celsius * 1.8 + 32)
                : String.format(language.locale(), "%.1f°C", celsius);
    }
}
