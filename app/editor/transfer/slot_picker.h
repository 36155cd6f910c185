#pragma once

#include "model/slot.h"

#include <QButtonGroup>
#include <QWidget>

namespace midihorst::editor {

/// A drawing of the controller, whose slots are buttons beside their encoders.
class SlotPicker : public QWidget {
    Q_OBJECT

public:
    explicit SlotPicker(int slotCount);

    /// Two lines of plain text on the slot's part of the display, inverted if it is `marked`.
    void setContent(Slot slot, const QString& name, const QString& detail, bool marked);

Q_SIGNALS:
    void picked(midihorst::Slot slot);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QButtonGroup m_slots;
};

} // namespace midihorst::editor
