#pragma once

#include "model/device.h"
#include "model/scaling.h"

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

/// The scale as a type of its own.
enum class Scale : int {};

/// What one parameter's choices have pushed aside: the messages of the types that it has been, and the
/// settings that did not suit a choice. They return when they fit again, unless they were edited meanwhile.
class SetAside {
public:
    using Choice = std::variant<Type, Control, Mode, Bits, Scale>;

    /// As setType() and its like.
    void choose(Parameter& parameter, Choice choice);

private:
    struct KeptMessage {
        ParameterMessage message;
        /// A pitch bend over all values of this resolution covers all values of another.
        Bits bits = Bits::Seven;
    };

    void noteEdits(const Parameter& parameter);
    void takeUp(Type type);
    void restore(Parameter& parameter, Type type) const;

    /// The settings as the user made them, and as the last choice left them.
    Parameter m_wanted;
    std::optional<Parameter> m_left;
    Bits m_rangeBits = Bits::Seven;
    std::optional<int> m_number;
    std::map<Type, KeptMessage> m_messages;
};

// What may be typed, given the other settings.
Range minLimits(const Parameter& parameter);
Range maxLimits(const Parameter& parameter);

/// Naming an unused parameter makes it a Control Change on its nearest neighbour's channel.
void setName(Device& device, Place place, const QString& name);

/// Blank labels at the end are dropped, so that clearing the last one leaves no table.
void setLabel(Parameter& parameter, int index, const QString& text);

} // namespace midihorst
