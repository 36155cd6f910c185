#pragma once

#include "app/common/settings.h"
#include "app/editor/widgets/port_box.h"

#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace midihorst::editor {

/// Edits Settings::portNames, and with them the choices that use a name.
class PortNamesPage : public QWidget {
    Q_OBJECT

public:
    explicit PortNamesPage(Settings& settings);
    ~PortNamesPage() override;

    void listPortsOf(std::shared_ptr<midi::System> hardware);
    /// Takes over the typed names. False, with the reason shown, if one is empty or used twice.
    bool commitNames();

Q_SIGNALS:
    void changed();

private:
    /// In the order of Settings::portNames.
    struct Row {
        QLineEdit* name;
        PortBox* output;
        PortBox* input;
        QPushButton* remove;
    };

    void addName();
    void addRow(const midi::PortName& port);
    void removeRow(int index);
    void numberRows();
    [[nodiscard]] int rowOf(const QLineEdit* name) const;

    Settings& m_settings;
    std::shared_ptr<midi::System> m_hardware;
    std::vector<Row> m_rows;
    QGridLayout* m_grid = new QGridLayout;
    QLabel* m_problem;
};

} // namespace midihorst::editor
