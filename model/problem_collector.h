#pragma once

#include "base/text.h"
#include "model/names.h"
#include "model/scaling.h"
#include "model/validator.h"

namespace midihorst {

/// A stored string's length is one 7-bit byte.
inline constexpr int maxStoredLength = 127;

/// Collects the problems of one node.
class ProblemCollector {
public:
    /// With `firmware`, also what only a MIDIbox minds.
    ProblemCollector(Problems& problems, const Firmware* firmware, Place place, int dump = -1)
        : m_problems(problems), m_firmware(firmware), m_place(place), m_dump(dump)
    {
    }

    void error(Field field, const QString& text)
    {
        m_problems.push_back({Severity::Error, m_place, m_dump, field, text});
        m_hasNoError = false;
    }
    void warning(Field field, const QString& text)
    {
        m_problems.push_back({Severity::Warning, m_place, m_dump, field, text});
    }
    [[nodiscard]] bool hasNoError() const { return m_hasNoError; }

    bool checkWithin(Field field, int value, Range allowed);
    void checkDisplayText(Field field, const QString& text, int width);

    template <typename Function>
    void checkFirmwareHas(Field field, Function function, std::set<Function> Firmware::*functions)
    {
        if (m_firmware && !(m_firmware->*functions).contains(function)) {
            warning(field, Text::tr("The 2006 firmware lacks \"%1\". It works on the virtual controller; for "
                                    "a real unit choose another or update the firmware.")
                               .arg(nameOf(function)));
        }
    }

private:
    Problems& m_problems;
    const Firmware* m_firmware;
    Place m_place;
    int m_dump;
    bool m_hasNoError = true;
};

/// In English this is the setting's attribute in the file, which the manual lists.
QString settingName(Field field);

/// Whether it has no placeholders but those for the channel and the device ID.
bool checkAddressOnly(ProblemCollector& found, Field field, const BytePattern& pattern);

/// Whether they are a whole SysEx message of at most this length.
bool checkMessageBytes(ProblemCollector& found, const Bytes& bytes, int maxLength);

} // namespace midihorst
