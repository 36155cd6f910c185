// Each type of .easypar, spelled as the .tx that sends the same. So one reader serves for both.

#include "base/text.h"
#include "import/readers/bcl/tx.h"
#include "import/readers/description_builder.h"

#include <QRegularExpression>

#include <algorithm>

namespace midihorst::bcl {
namespace {

struct EasyWord {
    const char* word;
    const char* name;
    int number;
};

/// Numbers above 127 are NRPNs.
constexpr std::array<EasyWord, 15> easyGsControls{{{"cutoff", "Cutoff", 0xA0},
                                                   {"resonance", "Resonance", 0xA1},
                                                   {"v-rate", "Vibrato Rate", 0x88},
                                                   {"v-depth", "Vibrato Depth", 0x89},
                                                   {"v-delay", "Vibrato Delay", 0x8A},
                                                   {"eg-attack", "EG Attack", 0xE3},
                                                   {"eg-decay", "EG Decay", 0xE4},
                                                   {"eg-release", "EG Release", 0xE6},
                                                   {"modulation", "Modulation", 1},
                                                   {"p-time", "Portamento Time", 5},
                                                   {"volume", "Volume", 7},
                                                   {"panorama", "Pan", 10},
                                                   {"rev-send", "Reverb Send", 91},
                                                   {"crs-send", "Chorus Send", 93},
                                                   {"dly-send", "Delay Send", 94}}};
constexpr std::array<EasyWord, 8> easyMmcCommands{{{"locate", "Locate", 0},
                                                   {"stop", "Stop", 1},
                                                   {"play", "Play", 2},
                                                   {"fwd", "Forward", 4},
                                                   {"rew", "Rewind", 5},
                                                   {"punch-in", "Punch In", 6},
                                                   {"punch-out", "Punch Out", 7},
                                                   {"pause", "Pause", 9}}};
constexpr std::array<EasyWord, 5> easyFrameRates{
    {{"noloc", "", -1}, {"24f", "", 0x00}, {"25f", "", 0x20}, {"30df", "", 0x40}, {"30f", "", 0x60}}};

/// Reads the arguments in turn. After a fault it yields zeros, and the first fault is kept.
class EasyparReader {
public:
    EasyparReader(Element& element, const Statement& statement) : m_element(element), m_statement(statement)
    {
    }

    Result<void> read()
    {
        if (takes("MMC")) {
            machineControl();
        } else if (takes("CC")) {
            channel();
            valueOn(number(127), false);
        } else if (takes("NRPN")) {
            channel();
            valueOn(number(16383), true);
        } else if (takes("NOTE")) {
            channel();
            send(statusText(0x90) + QString::number(number(127)) + " val");
            setEnds(0, std::max(number(127), 1));
            press();
        } else if (takes("PC")) {
            channel();
            program();
        } else if (takes("AT")) {
            channel();
            send(takes("all") ? statusText(0xD0) + "val"
                              : statusText(0xA0) + QString::number(number(127)) + " val");
            values();
        } else if (takes("PB")) {
            channel();
            const int half = number(127) / 2;
            send(statusText(0xE0) + "0 val");
            setEnds(64 - half, 64 + half);
            m_element.start = 64;
        } else if (takes("GS/XG")) {
            channel();
            const EasyWord control = oneOf(easyGsControls);
            m_element.standardName = control.name;
            send(controllerText(control.number, control.number > 127) + "val");
            values();
        } else {
            refuse();
        }
        if (m_next < m_statement.arguments.size())
            refuse();
        if (!m_fault.isEmpty())
            return fail(m_fault, {}, m_statement.line);
        return {};
    }

private:
    [[nodiscard]] Argument upcoming() const
    {
        return m_next < m_statement.arguments.size() ? m_statement.arguments[m_next] : Argument{};
    }

    void refuse()
    {
        if (m_fault.isEmpty())
            m_fault = m_next < m_statement.arguments.size()
                          ? Text::tr("\"%1\" cannot be read here.").arg(tidyName(upcoming().text))
                          : Text::tr("The statement ends too soon.");
    }

    bool takes(const char* word)
    {
        const bool there = upcoming().is(word);
        m_next += there ? 1 : 0;
        return there;
    }

    int number(int highest, int lowest = 0)
    {
        const auto found = upcoming().number;
        const bool fits = found && *found >= lowest && *found <= highest;
        if (!fits)
            refuse();
        ++m_next;
        return fits ? *found : std::max(lowest, 0);
    }

    EasyWord oneOf(std::span<const EasyWord> words)
    {
        const auto found =
            std::ranges::find_if(words, [this](const EasyWord& each) { return takes(each.word); });
        if (found != words.end())
            return *found;
        refuse();
        return words.front();
    }

    void channel() { m_channel = number(channelCount, 1); }
    [[nodiscard]] QString statusText(int status) const
    {
        return QString::number(status + m_channel - 1) + ' ';
    }
    [[nodiscard]] QString ccText(int controller) const
    {
        return statusText(0xB0) + QString::number(controller) + ' ';
    }
    [[nodiscard]] QString selectingText(int nrpn) const
    {
        return ccText(99) + QString::number(high7(nrpn)) + ' ' + ccText(98) + QString::number(low7(nrpn)) +
               ' ';
    }
    [[nodiscard]] QString controllerText(int address, bool isNrpn) const
    {
        return isNrpn ? selectingText(address) + ccText(6) : ccText(address);
    }

    void send(const QString& items)
    {
        m_element.standard.push_back(
            txLineOf(statementOf(QString(".tx " + items), m_statement.line)).value_or(TxLine{}));
        m_element.standard.back().lostChecksumAt.reset();
    }

    void setEnds(int first, int second)
    {
        m_element.ends = std::pair(first, second);
        m_element.start = first;
    }

    void press()
    {
        if (takes("toggleon")) {
            m_element.press = Element::Press::Toggle;
        } else if (takes("toggleoff")) {
            m_element.press = Element::Press::UpDown;
        } else if (takes("increment")) {
            m_element.press = Element::Press::Increment;
            m_element.increment = number(127, -127);
        } else {
            refuse();
        }
    }

    /// A knob's two ends; a button's on, off and way of pressing.
    void values()
    {
        const int first = number(16383);
        if (!m_element.isButton())
            return setEnds(first, number(16383));
        const bool silent = takes("off");
        setEnds(silent ? 0 : number(16383), first);
        press();
        if (silent && m_element.press == Element::Press::UpDown)
            m_element.press = Element::Press::Down;
    }

    void valueOn(int address, bool isNrpn)
    {
        values();
        if (m_element.isButton())
            return send(controllerText(address, isNrpn) + "val");
        if (takes("inc/dec")) {
            // On a controller it is silent.
            if (isNrpn)
                send(selectingText(address) + "ifp " + ccText(96) + "1 ifn " + ccText(97) + '1');
            return;
        }
        QString mode = upcoming().text;
        const bool asksWide = mode.endsWith("/14");
        const bool wide = asksWide && (isNrpn || address < 32);
        mode.chop(asksWide ? 3 : 0);
        const QString middle = wide ? "8192 " : "64 ";
        const QStringList changes{{}, "rel2s ", "reloffs " + middle, "relsign " + middle};
        const qsizetype known =
            QStringList{"absolute", "relative-1", "relative-2", "relative-3"}.indexOf(mode);
        if (known < 0)
            return refuse();
        ++m_next;
        send(changes[known] + controllerText(address, isNrpn) +
             (wide ? "val7.13 " + ccText((isNrpn ? 6 : address) + 32) : QString()) + "val");
    }

    void program()
    {
        QString items;
        for (const int controller : {0, 32}) {
            if (!takes("off"))
                items.append(ccText(controller)).append(QString::number(number(127))).append(' ');
        }
        if (m_element.isButton() && takes("off")) {
            setEnds(0, 0);
            return send(items);
        }
        const int fixed = m_element.isButton() ? number(127) : 0;
        setEnds(fixed, m_element.isButton() ? fixed : 127);
        m_element.press = Element::Press::Down;
        send(items + statusText(0xC0) + "val");
    }

    void machineControl()
    {
        static const QRegularExpression time(R"(^([01]\d|2[0-3]):([0-5]\d):([0-5]\d)\.([0-2]\d)$)");
        const QString head = "$F0 $7F " + QString::number(takes("all") ? 127 : number(126)) + " 6 ";
        const EasyWord command = oneOf(easyMmcCommands);
        const QRegularExpressionMatch place = time.match(upcoming().text);
        if (!place.hasMatch())
            refuse();
        ++m_next;
        if (const int rate = oneOf(easyFrameRates).number; rate >= 0) {
            send(head + QString("$44 6 1 %1 %2 %3 %4 0 $F7")
                            .arg(QString::number(rate + place.captured(1).toInt()), place.captured(2),
                                 place.captured(3), place.captured(4)));
        }
        if (command.number > 0)
            send(head + QString::number(command.number) + " $F7");
        m_element.standardName = command.name;
        m_element.press = Element::Press::Down;
        setEnds(0, 0);
    }

    Element& m_element;
    const Statement& m_statement;
    std::size_t m_next = 0;
    int m_channel = 1;
    QString m_fault;
};

} // namespace

Result<void> applyEasypar(Element& element, const Statement& statement)
{
    element = {.kind = element.kind,
               .number = element.number,
               .line = element.line,
               .comment = element.comment,
               .heading = element.heading};
    return EasyparReader(element, statement).read();
}

} // namespace midihorst::bcl
