#pragma once

#include "app/editor/widgets/port_box.h"
#include "app/editor/workbench/workbench.h"

#include <QDialog>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QTabWidget>

namespace midihorst::editor {

class PortNamesPage;

/// Edits a copy of the settings, and applies it on OK.
class PreferencesDialog : public QDialog {
    Q_OBJECT

public:
    enum class Tab { Controller, Synth, PortNames, Editor };

    PreferencesDialog(Environment& environment, QWidget* parent, Tab first = Tab::Controller);

    ~PreferencesDialog() override;

    void accept() override;

private:
    QWidget* makeControllerPage();
    QWidget* makeSynthPage();
    QWidget* makeEditorPage();
    void addApi(QFormLayout& form);
    void addProfile(QFormLayout& form);
    PortBox* addPort(QFormLayout& form, const QString& label, midi::Direction direction, QString& port);
    QWidget* addTime(QFormLayout& form, const QString& label, Milliseconds& time, int shortest);
    void listPorts();
    void offerNames();

    Environment& m_environment;
    const Settings m_atOpening;
    Settings m_settings;
    QTabWidget* m_tabs = new QTabWidget;
    QLabel* m_trouble;
    PortNamesPage* m_namesPage;
    /// Each box with the setting that it edits.
    std::vector<std::pair<PortBox*, const QString*>> m_choices;
};

/// Runs the dialog at its Synth tab, for a widget in a tool's window. `tool` may be gone afterwards.
void chooseSynthPorts(Environment& environment, const QWidget& tool);
QPushButton* makeSynthPortsButton(Environment& environment);

void addPreferences(Workbench& bench);

} // namespace midihorst::editor
