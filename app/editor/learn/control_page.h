#pragma once

#include "app/editor/document/document.h"
#include "app/editor/widgets/plain.h"
#include "learn/parameter.h"

#include <QCheckBox>
#include <QPushButton>
#include <QTimer>

#include <map>

namespace midihorst::editor {

/// Learns the current parameter from a control on the synth, or in a run one parameter after another.
class ControlPage : public QWidget {
public:
    explicit ControlPage(Document& document);

    void hear(const midi::Message& message);
    /// Ends a run and forgets what was heard.
    void stop();

private:
    /// The parameter that a run has given to a control, as the run last wrote it.
    struct Filled {
        Node node;
        Parameter parameter;
    };

    void restart();
    void catchUp();
    void apply();
    void fillFrom(int history);
    /// Of the control that moved most, if `history` is null.
    [[nodiscard]] Result<Parameter> learntFrom(const learn::ControlHistory* history = nullptr) const;
    Parameter write(Node node, const Parameter& learnt, std::optional<MergeKey> key = {});
    [[nodiscard]] std::optional<Node> nextFree() const;
    void present();

    Document& m_document;
    learn::ControlListener m_listener;
    /// The traces that have grown since the last look, in the order they did.
    std::vector<int> m_grown;
    std::map<int, Filled> m_filled;
    std::optional<int> m_latest;
    /// Gathers a fast turn's messages into one update.
    QTimer m_pause;
    QLabel* m_target = plainLabel();
    QLabel* m_understood = plainLabel();
    QCheckBox* m_run;
    /// Shows the guess, until a click overrules it.
    QCheckBox* m_shares;
    std::optional<learn::WordUse> m_chosenUse;
    QPushButton* m_apply;
};

} // namespace midihorst::editor
