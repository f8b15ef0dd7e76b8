import { LIMITS } from '../../../../../core/limits.ts';
import { USUAL_FACE } from '../../../play/faces.ts';
import { FIRST_FRAMES } from '../../../play/packets.ts';
import { CLOSE_LABEL, MORE_LABEL, USUAL_CONTINUE_TEXT, USUAL_MENU_TITLE } from '../../../play/screens.ts';
import { BASE_CLASS } from '../conventions.ts';

/** A step of the preview is at most two jumps here: one to an entry, and one on to its card. */
const MOST_JUMPS = 2 * (LIMITS.silentSteps + 1);

const frames = (kind: keyof typeof FIRST_FRAMES): string => `listOf(${FIRST_FRAMES[kind].join(', ')})`;

/** The support file below its package line. It is the same for every project, so exports can share one. */
export const SUPPORT_CODE = String.raw`import com.ruse.model.definitions.NpcDefinition
import com.ruse.world.content.dialogue.CloseMessage
import com.ruse.world.content.dialogue.Dialogue
import com.ruse.world.content.dialogue.DialogueAction
import com.ruse.world.content.dialogue.DialogueExecutor
import com.ruse.world.content.dialogue.DialogueExpression
import com.ruse.world.content.dialogue.DialogueMessage
import com.ruse.world.content.dialogue.PlainMessage
import com.ruse.world.content.dialogue.splitDialogue
import com.ruse.world.entity.impl.player.Player
import java.math.BigDecimal
import java.math.MathContext
import java.math.RoundingMode
import java.util.Collections
import java.util.LinkedList
import java.util.Random
import java.util.WeakHashMap
import kotlin.reflect.KProperty

/** Holds each player's variables and quest slots. Dialogues read and change the map; saving it is up to the server. */
interface DialogueStore {
    fun valuesOf(player: Player): MutableMap<String, String>
}

/** A dialogue made of named stages that jump to each other. It runs alike with and without the option repair. */
abstract class ${BASE_CLASS}(
    player: Player,
    private val firstStage: String,
    private val name: String,
    closeable: Boolean = true
) : Dialogue(player, closeable) {

    companion object {
        /** TO KEEP PROGRESS, set this at start-up to a map that is saved with the player. This one forgets at logout. */
        @JvmStatic
        var store: DialogueStore = object : DialogueStore {
            private val online = Collections.synchronizedMap(WeakHashMap<Player, MutableMap<String, String>>())
            override fun valuesOf(player: Player) = online.getOrPut(player) { mutableMapOf() }
        }

        @JvmStatic
        var random = Random()
    }

    // Stages

    /** Queues what a stage shows. The dialogue ends when nothing is left. */
    protected abstract fun play(stage: String)

    /** Runs a step when the player gets there: after all that was queued before it has been dismissed. */
    protected fun then(step: DialogueAction.() -> Unit) { queue.add(Silent(step)) }

    protected fun jump(stage: String) { queue.add(Jump(this, stage)) }

    protected fun jump(dialogue: ${BASE_CLASS}) { queue.add(Jump(dialogue, dialogue.firstStage)) }

    final override fun execute() = then { advance(this, LinkedList(listOf(Jump(this@${BASE_CLASS}, firstStage)))) }

    private open class Silent(action: DialogueAction.() -> Unit) : DialogueMessage(action) {
        override fun display(player: Player) {}
    }

    private class Jump(val dialogue: ${BASE_CLASS}, val stage: String) : Silent({})

    /** Runs silent steps up to the next screen, in a loop so that a long chain of them needs no deep stack. */
    private fun advance(actions: DialogueAction, rest: LinkedList<DialogueMessage>) {
        val iterator = player.dialogueIterator
        var dialogue = this
        var jumps = 0
        // A step that starts some other dialogue ends this one.
        while (player.dialogueIterator === iterator) {
            rest.addAll(0, dialogue.queue)
            dialogue.queue.clear()
            when (val next = rest.poll() ?: CloseMessage()) {
                is Jump -> {
                    rest.clear()
                    dialogue = next.dialogue
                    if (++jumps <= ${MOST_JUMPS}) dialogue.play(next.stage)
                    else System.err.println(dialogue.name + " loops without showing anything, at " + next.stage)
                }
                is Silent -> next.action(actions)
                else -> return DialogueExecutor.startDialogue(player, Screen(dialogue, next, rest))
            }
        }
    }

    private class Screen(val owner: ${BASE_CLASS}, val shown: DialogueMessage, val rest: LinkedList<DialogueMessage>) :
        Dialogue(owner.player, owner.closeable) {
        override fun execute() {
            queue.add(shown)
            // A click on an option runs the first of these without the option repair, and the second with it.
            repeat(2) { queue.add(Silent { owner.advance(this, rest) }) }
        }
    }

    // Lines. Unlike the engine's messages, they go on over as many screens as they need, and "\n" is a real break.

    protected fun npcLine(npc: Int, text: String, face: DialogueExpression = DialogueExpression.${USUAL_FACE}, action: DialogueAction.() -> Unit = {}) =
        lineWithHead(${frames('npcOrItem')}, NpcDefinition.forId(npc).name, text, face, action) { frame ->
            player.packetSender.sendNpcHeadOnInterface(npc, frame)
        }

    protected fun playerLine(text: String, face: DialogueExpression = DialogueExpression.${USUAL_FACE}, action: DialogueAction.() -> Unit = {}) =
        lineWithHead(${frames('player')}, player.username, text, face, action) { frame ->
            player.packetSender.sendPlayerHeadOnInterface(frame)
        }

    protected fun itemLine(item: Int, title: String, text: String, action: DialogueAction.() -> Unit = {}) =
        lineWithHead(${frames('npcOrItem')}, title, text, null, action) { frame ->
            player.packetSender.sendInterfaceModel(frame, item, 150)
        }

    /** With null as the continue text, the last screen has nothing to click. */
    protected fun plainLine(text: String, continueText: String? = "${USUAL_CONTINUE_TEXT}", action: DialogueAction.() -> Unit = {}) =
        queuePages(text, PlainMessage(text, noContinue = false, action = {}), 5, action) { rows, isLast ->
            val button = if (isLast) continueText else continueText ?: "${USUAL_CONTINUE_TEXT}"
            val frames = if (button == null) ${frames('plainNoContinue')} else ${frames('plain')}
            val first = frames[rows.size - 1]
            sendRows(first, rows + listOfNotNull(button))
            player.packetSender.sendChatboxInterface(first - 1)
        }

    private fun lineWithHead(frames: List<Int>, title: String, text: String, face: DialogueExpression?, action: DialogueAction.() -> Unit, sendHead: (Int) -> Unit) =
        queuePages(text, Silent {}, 4, action) { rows, _ ->
            val first = frames[rows.size - 1]
            sendRows(first, rows)
            sendHead(first - 2)
            player.packetSender.sendString(first - 1, title)
            if (face != null) player.packetSender.sendInterfaceAnimation(first - 2, face.animation)
            player.packetSender.sendChatboxInterface(first - 3)
        }

    /** The engine takes the width of a row from the class of a message, which is all that [kind] is for. */
    private fun queuePages(text: String, kind: DialogueMessage, size: Int, action: DialogueAction.() -> Unit, send: (List<String>, Boolean) -> Unit) {
        val pages = text.replace("\n", "\n ").splitDialogue(kind).toList().chunked(size)
        pages.forEachIndexed { index, rows ->
            queue.add(Page({ if (index == 0) action() }) { send(rows, index == pages.lastIndex) })
        }
    }

    private class Page(action: DialogueAction.() -> Unit, val send: () -> Unit) : DialogueMessage(action) {
        override fun display(player: Player) = send()
    }

    private fun sendRows(first: Int, rows: List<String>) =
        rows.forEachIndexed { index, row -> player.packetSender.sendString(first + index, row) }

    // Menus

    private class Option(val label: String, val chosen: DialogueAction.() -> Unit)

    private val options = mutableListOf<Option>()

    protected fun option(label: String, chosen: DialogueAction.() -> Unit) { options.add(Option(label, chosen)) }

    /** Shows the options that [offer] adds when the player gets here. With none, it takes the fallback. */
    protected fun menu(title: String = "${USUAL_MENU_TITLE}", action: DialogueAction.() -> Unit = {}, fallback: DialogueAction.() -> Unit = {}, offer: DialogueAction.() -> Unit) {
        then { options.clear() }
        then(offer)
        then {
            // The engine's one-row menu is broken.
            if (options.size == 1) option("${CLOSE_LABEL}") {}
            if (options.isEmpty()) fallback() else queueOptions(options.toList(), title, action)
        }
    }

    private fun queueOptions(all: List<Option>, title: String, action: DialogueAction.() -> Unit) {
        val rows = if (all.size <= 5) all else all.take(4) + Option("${MORE_LABEL}") { queueOptions(all.drop(4), title) {} }
        fun click(index: Int): Dialogue.() -> Unit = { if (index < rows.size) then(rows[index].chosen) }
        optionMessage(*rows.map { it.label }.toTypedArray(), title = title, action = action,
            option1 = click(0), option2 = click(1), option3 = click(2), option4 = click(3), option5 = click(4))
    }

    // Variables and quest slots

    private val stored get() = store.valuesOf(player)

    protected inner class Variable<T>(private val key: String, private val initial: T, private val parse: (String) -> T?) {
        operator fun getValue(owner: Any, property: KProperty<*>): T = stored[key]?.let(parse) ?: initial
        operator fun setValue(owner: Any, property: KProperty<*>, value: T) { stored[key] = value.toString() }
    }

    protected class Computed<T>(val name: String, private val formula: () -> T) {
        operator fun getValue(owner: Any, property: KProperty<*>): T = formula()
    }

    protected fun variable(name: String, initial: Boolean) = Variable("flag:" + name, initial) { it.toBoolean() }
    protected fun variable(name: String, initial: Double) = Variable("number:" + name, initial) { it.toDoubleOrNull() }
    protected fun variable(name: String, initial: String) = Variable("text:" + name, initial) { it }
    protected fun <T> computed(name: String, formula: () -> T) = Computed(name, formula)

    private fun quest(slot: String): String? = stored["quest:" + slot]
    protected fun questState(slot: String) = quest(slot) ?: ""
    protected fun questIs(slot: String, state: String) = quest(slot) == state
    protected fun questStarted(slot: String) = (quest(slot) ?: "rejected").substringBefore(';') != "rejected"
    protected fun questDone(slot: String) = questState(slot).substringBefore(';') == "done"
    protected fun setQuest(slot: String, state: String) { stored["quest:" + slot] = state }
    protected fun clearQuest(slot: String) { stored.remove("quest:" + slot) }

    // Values

    protected fun chance(percent: Int) = random.nextInt(100) < percent
    protected fun dice(sides: Int) = 1 + random.nextInt(maxOf(1, sides))
    protected fun divide(left: Double, right: Double) = if (right == 0.0) 0.0 else left / right
    protected fun remainder(left: Double, right: Double) = if (right == 0.0) 0.0 else left % right

    protected fun show(value: Boolean) = if (value) "True" else "False"

    /** At most six decimals, and no more digits than it takes to tell the number from its neighbours. */
    protected fun show(value: Double): String {
        if (!value.isFinite()) return value.toString()
        val rounded = BigDecimal(value).setScale(6, RoundingMode.HALF_UP).toDouble()
        val shortest = (1..17).map { BigDecimal(rounded, MathContext(it)) }.first { it.toDouble() == rounded }.stripTrailingZeros()
        return if (Math.abs(rounded) < 1e21) shortest.toPlainString() else shortest.toString().replace('E', 'e')
    }
}
`;
