package dev.chipwright.examples.weather;

import java.util.Locale;

/** All that the station says, in one language. */
record Language(Locale locale, String name, String place, String message, String language, String unit, String back) {
    static final Language GERMAN = new Language(
            Locale.GERMAN,
            "Deutsch",
            "Draußen",
            "Heiter, später Böen aus Südwest. Über Nacht wird es kühler.",
            "Sprache",
            "Einheit",
            "Zurück");

    static final Language RUSSIAN = new Language(
            Locale.forLanguageTag("ru"),
            "Русский",
            "На улице",
            "Ясно, днём порывы ветра с юго-запада. Ночью похолодает.",
            "Язык",
            "Единицы",
            "Назад");
}
