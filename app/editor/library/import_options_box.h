#pragma once

#include "import/layout/layout.h"
#include "import/readers/sheet/sheet_columns.h"

#include <QWidget>

#include <functional>

class QComboBox;

namespace midihorst::editor {

/// The options of an import, each with a sentence of help.
class ImportOptionsBox : public QWidget {
public:
    explicit ImportOptionsBox(const std::function<void()>& onChange);

    /// Hides the options that make no difference to it.
    void offerFor(const Description& description);
    void offerFor(const ColumnPlan& plan);
    /// Without the channel, which pasted rows take from their neighbours.
    void offerForPasting(const ColumnPlan& plan);
    [[nodiscard]] ImportOptions options() const;

private:
    struct Row {
        QComboBox* box = nullptr;
        QList<QWidget*> widgets;
    };

    static void offer(const Row& row, bool matters);

    Row m_channel;
    Row m_prefer;
    Row m_nrpnData;
};

} // namespace midihorst::editor
