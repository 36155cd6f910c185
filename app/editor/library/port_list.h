#pragma once

#include "app/editor/environment/environment.h"

#include <QWidget>

namespace midihorst::editor {

class PortBox;

/// The outputs as an open list, in which one click chooses the synth's.
class SynthPortList : public QWidget {
public:
    explicit SynthPortList(Environment& environment);

    /// Makes the choice a setting. The input of the same name goes with it, unless the user has chosen
    /// another.
    void apply() const;

private:
    Environment& m_environment;
    // Never shown. They keep the lists up to date.
    PortBox* m_outputs;
    PortBox* m_inputs;
};

} // namespace midihorst::editor
