#pragma once

#include <QWidget>

class QLabel;
class QSpinBox;

namespace midihorst::editor {

class PlaySession;

/// The Play window's choice of ports and channel.
class PortsBar : public QWidget {
public:
    explicit PortsBar(PlaySession& session, QWidget* parent = nullptr);

private:
    void changeChannel(int channel);
    void refresh();

    PlaySession& m_session;
    QSpinBox* m_channel;
    QLabel* m_outputLabel = nullptr;
};

} // namespace midihorst::editor
