package headroom.outage.queue;

import headroom.message.Message;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a column of an imported queue can hold. A header belongs to the first field whose words it has. */
public enum QueueField {
    RECALL_HOURS("recall|rappel|restitution|ert|emergency (return|restoration)"),
    EARLIEST("earliest|plus tot|not before|pas avant|window (start|from|opens)|debut (de (la )?)?fenetre"),
    LATEST(
            "latest|plus tard|not after|no later|deadline|echeance|date limite|window (end|to|closes)|fin (de (la )?)?fenetre"),
    FROM_HOUR("from hour|day start|debut (de (la )?)?journee"),
    TO_HOUR("to hour|day end|fin (de (la )?)?journee"),
    EVERY_DAYS("every|interval|intervalle|tous les"),
    OCCURRENCES("occurrences?|repeats?|repetitions?|nombre de fois"),
    START_TIME("start time|heure (de )?debut"),
    END_TIME("(end|finish) time|heure (de )?fin"),
    DAYS("days|jours|^duration d$|^duree j$"),
    HOURS("hours|hrs|heures|duration|duree|length"),
    PREFERRED("preferred|souhaitee?|start|begin|debut|^(from|du|date)$"),
    END("end|finish|fin|^(to|until|au)$"),
    DERATED_MW(
            "derated( to)? mw|derated to|(available|max|limit) mw|mw (available|max|disponibles?)|puissance (max|maximale|disponible)"),
    AFTER("after|apres|predecessors?|predecesseurs?|depends on|prealables?"),
    PRIORITY("priority|priorite|prio"),
    CREW("crew|team|equipe"),
    REQUESTER("requester|requestor|requested by|applicant|demandeur|demande par|requerant"),
    STATUS("status|statut|etat"),
    PATTERN("pattern|daily|continuous|horaire|quotidien|continu|regime"),
    REASON("reason|description|motif|raison|purpose|travaux|^work$"),
    EQUIPMENT("equipment|equipements?|assets?|apparatus|appareils?|facility|ouvrages?|elements?|^(units?|groupes?)$"),
    TICKET("ticket|billet|work order|reference|^(ref|no|n|number|numero|request|demande)$"
            + "|(request|outage) (id|no|number)|(no|n|numero) (de )?(la )?(demande|retrait)"),
    ID("^(id|identifiant)$");

    /** Such a column tells what happened, or describes another column. */
    private static final Pattern OTHER = Pattern.compile(
            "\\b(actual|reel|reelle|submitted|created|received|modified|soumission|reception|creation)\\b"
                    + "|(equipment|asset) (type|class)|type d equipement");

    private final Pattern header;

    QueueField(String words) {
        header = Pattern.compile("\\b(" + words + ")\\b");
    }

    /** As the command line and the table {@code import_names} spell it. Most are columns of {@code requests}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Message title() {
        return Message.of("intake.field." + word());
    }

    static Optional<QueueField> ofWord(String word) {
        return Stream.of(values())
                .filter(field -> field.word().equalsIgnoreCase(word))
                .findFirst();
    }

    static Optional<QueueField> guess(String header) {
        String plain = PlainWords.of(header);
        if (OTHER.matcher(plain).find()) {
            return Optional.empty();
        }
        return header.equals("#")
                ? Optional.of(TICKET)
                : Stream.of(values())
                        .filter(field -> field.header.matcher(plain).find())
                        .findFirst();
    }
}
