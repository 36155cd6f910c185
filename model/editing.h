#pragma once

#include "model/buffers.h"
#include "model/value_limits.h"

#include <map>

namespace midihorst {

// Changing one setting the way an editor should: the settings that depend on it follow, so that a sound
// parameter stays sound.

void setType(Parameter& parameter, Type type);
void setControl(Parameter& parameter, Control control);
void setMode(Parameter& parameter, Mode mode);
void setBits(Parameter& parameter, Bits bits);
void setScale(Parameter& parameter, int scale);
void setMin(Parameter& parameter, int min);
void setMax(Parameter& parameter, int max);

// The settings that are plain numbers, as types of their own.
enum class Scale : int {};

struct ZeroChoice {
    std::optional<int> zero;
    bool operator==(const ZeroChoice&) const = default;
};

struct StepChoice {
    std::optional<int> step;
    bool operator==(const StepChoice&) const = default;
};

struct WidthChoice {
    std::optional<int> width;
    bool operator==(const WidthChoice&) const = default;
};

struct FieldChoice {
    std::optional<BitField> field;
    bool operator==(const FieldChoice&) const = default;
};

/// What one parameter's choices have pushed aside: the messages of the types that it has been, and the
/// settings that did not suit a choice. They return when they fit again, unless they were edited meanwhile.
class SetAside {
public:
    using Choice = std::variant<Type, Control, Mode, Bits, Scale, Convert, Sign, ZeroChoice, StepChoice,
                                WidthChoice, FieldChoice>;

    /// As setType() and its like.
    void choose(Parameter& parameter, Choice choice);

private:
    struct KeptMessage {
        ParameterMessage message;
        /// A pitch bend over all values of this resolution covers all values of another.
        Bits bits = Bits::Seven;
    };

    void noteEdits(const Parameter& parameter);
    void want(Choice choice);
    void takeUp(Type type);
    void restore(Parameter& parameter, Type type) const;

    /// The settings as the user made them, and as the last choice left them.
    Parameter m_wanted;
    std::optional<Parameter> m_left;
    Bits m_rangeBits = Bits::Seven;
    std::optional<int> m_number;
    std::map<Type, KeptMessage> m_messages;
};

/// Naming an unused parameter makes it a Control Change on its nearest neighbour's channel.
void setName(Device& device, Place place, const QString& name);

/// Blank labels at the end are dropped, so that clearing the last one leaves no table. A list keeps them,
/// and grows to hold a new one.
void setLabel(Parameter& parameter, int index, const QString& text);

/// The parameters that name the request's buffer follow.
void renameRequest(Device& device, DumpPlace request, const QString& name);

/// Frees the parameters and entry messages that differ from all of `before` from the limits of version 1.
void releaseEdited(Device& device, const Device& before);

} // namespace midihorst
