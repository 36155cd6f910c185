#pragma once

#include "app/common/template_files.h"

#include <QWidget>

#include <functional>

class QLabel;
class QPlainTextEdit;
class QTreeWidget;
class QTreeWidgetItem;

namespace midihorst::editor {

class DisplayWidget;
class ImportOptionsBox;
class SheetColumnsBox;

/// A line for each remark, without the name of the file.
QString reportText(const std::vector<Notice>& remarks);

/// What a file would become: its devices, their displays and the report, with the options that shape them.
class ImportPreview : public QWidget {
public:
    /// `onChoice` hears whether there is a device to take.
    ImportPreview(Profile profile, std::function<void(bool any)> onChoice);

    void present(ParsedFile source);
    /// Shows a sentence in place of a file.
    void presentMessage(const QString& message);
    /// For someone who has no use for the MIDIbox's displays.
    void hideDisplays();
    /// The ticked devices.
    [[nodiscard]] std::vector<Device> chosenDevices() const;

private:
    void refresh();
    Result<void> readWithOptions();
    void fillTree();
    void fillModule(QTreeWidgetItem* item) const;
    void showCurrent();
    void tickAll(Qt::CheckState state);
    [[nodiscard]] std::vector<int> chosenRows() const;

    Profile m_profile;
    std::function<void(bool)> m_onChoice;
    std::optional<Description> m_description;
    std::optional<SheetGrid> m_grid;
    MhpFile m_result;
    QLabel* m_message;
    QWidget* m_content;
    QWidget* m_tickButtons;
    QTreeWidget* m_tree;
    QPlainTextEdit* m_about;
    DisplayWidget* m_displays;
    ImportOptionsBox* m_options;
    QLabel* m_reportHeading;
    QPlainTextEdit* m_report;
    SheetColumnsBox* m_columns;
};

} // namespace midihorst::editor
