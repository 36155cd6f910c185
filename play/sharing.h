#pragma once

#include "model/buffers.h"

#include <map>

namespace midihorst {

/// Who plays a device.
enum class Front {
    /// Parameters with one message move together, equal requests share a buffer, and the synth is followed.
    Screen,
    /// As the MIDIbox's firmware: each parameter is alone, and a buffer ends with the module that asked for
    /// it.
    MidiBox,
};

/// Which parameters of a device stand for the same thing in the synth. The device must be free of errors
/// and have its address filled in.
class Sharing {
public:
    /// The parameters that send the same message, in the same selection.
    struct Group {
        std::optional<Place> selection;
        std::vector<Place> members;
    };

    Sharing(const Device& device, Front front);

    [[nodiscard]] const std::vector<Group>& groups() const { return m_groups; }
    /// An index into groups(); empty for a parameter whose message carries no value.
    [[nodiscard]] std::optional<int> groupOf(Place parameter) const
    {
        return m_groupOf[parameter.parameterIndex()];
    }

    /// A module with plain entry messages tells the synth what the edits after them mean, such as which
    /// oscillator. This gives the first module with the same messages.
    [[nodiscard]] std::optional<Place> selectionOf(Place place) const;

    // A buffer is known by the first request that brings it.
    [[nodiscard]] std::optional<DumpPlace> bufferOf(Place parameter) const
    {
        return m_bufferOf[parameter.parameterIndex()];
    }
    [[nodiscard]] DumpPlace bufferFrom(DumpPlace request) const { return m_bufferFrom.at(request); }
    [[nodiscard]] const std::vector<DumpPlace>& buffers() const { return m_buffers; }
    /// The parameters that stand in a buffer.
    [[nodiscard]] const std::vector<Place>& membersOf(DumpPlace buffer) const { return m_members.at(buffer); }
    /// Those that share one of the buffer's values with this parameter, and itself.
    [[nodiscard]] const std::vector<Place>& storedWith(Place parameter) const
    {
        return m_storedWith[parameter.parameterIndex()];
    }

private:
    void findSelections(const Device& device);
    void findBuffers(const Device& device, Place owner, Front front);
    void findGroups(const Device& device);
    void findMembers(const Device& device);

    std::vector<Group> m_groups;
    std::vector<std::optional<int>> m_groupOf;
    std::array<std::optional<Place>, modulesPerDevice> m_selectionOf;
    std::vector<std::optional<DumpPlace>> m_bufferOf;
    std::map<DumpPlace, DumpPlace> m_bufferFrom;
    std::vector<DumpPlace> m_buffers;
    std::map<DumpPlace, std::vector<Place>> m_members;
    std::vector<std::vector<Place>> m_storedWith;
};

} // namespace midihorst
