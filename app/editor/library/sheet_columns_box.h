#pragma once

#include "import/readers/sheet/sheet_columns.h"

#include <QTableWidget>

#include <functional>

namespace midihorst::editor {

/// The first rows of a table, under a choice of what each column is taken for.
class SheetColumnsBox : public QTableWidget {
public:
    explicit SheetColumnsBox(std::function<void()> onChange);

    void present(const SheetGrid& grid, ColumnPlan plan);
    [[nodiscard]] const ColumnPlan& plan() const { return m_plan; }

private:
    void addChoices(int column);
    void choose(int column, const QString& meaning);
    void showPlan();

    std::function<void()> m_onChange;
    ColumnPlan m_plan;
};

} // namespace midihorst::editor
