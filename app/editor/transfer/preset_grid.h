#pragma once

#include "targets/target.h"

#include <QButtonGroup>
#include <QWidget>

namespace midihorst::editor {

/// The slots of a unit that can be read, a bank in each column, with the names that are in them.
class PresetGrid : public QWidget {
public:
    /// `picked` hears of the user's choice only.
    PresetGrid(const Target& target, const std::function<void(Slot)>& picked);

    /// Marks `taken` slots from `first` on.
    void present(const SlotSurvey& survey, std::optional<Slot> first, int taken);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QButtonGroup m_tiles;
};

} // namespace midihorst::editor
