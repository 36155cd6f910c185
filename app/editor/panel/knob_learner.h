#pragma once

#include "app/editor/environment/environment.h"
#include "emulator/knob_map.h"

#include <QLabel>
#include <QTreeWidget>

namespace midihorst::editor {

/// Walks through the panel's controls, and binds each to what the user moves on the knob box.
class KnobLearner : public QWidget {
    Q_OBJECT

public:
    explicit KnobLearner(Environment& environment);

    void pick(PanelControl control);
    void hear(const midi::Message& message);
    /// Empty once the walk has ended.
    [[nodiscard]] std::optional<PanelControl> current() const;

Q_SIGNALS:
    void currentChanged();

private:
    [[nodiscard]] KnobMap map() const;
    void save(const KnobMap& map);
    void advance();
    void beginControl();
    void showBindings();

    Environment& m_environment;
    QLabel* m_prompt;
    QTreeWidget* m_list = new QTreeWidget;
    std::vector<midi::Message> m_heard;
    /// The knob just learned is still moving, and must not become the next one too.
    std::optional<KnobSource> m_justLearned;
};

} // namespace midihorst::editor
