package org.doobsynth.dsl.ui.sheet;

import java.util.List;

/**
 * What a sheet shows.
 *
 * @param advice stands in place of the cards if there are none
 * @param notice says why the cards are out of date or whose they are, or is empty
 */
public record Content(List<Card> cards, String advice, String notice, boolean stale) {
    public static Content advice(String advice) {
        return new Content(List.of(), advice, "", false);
    }
}
