#pragma once

#include <QPointer>
#include <QString>

#include <vector>

namespace midihorst::editor {

class Environment;
class MainWindow;

/// The program's main windows, and which of them shows what. Destroy it before the Environment.
class WindowList {
public:
    /// `first` is a window that somebody else owns.
    explicit WindowList(Environment& environment, MainWindow* first = nullptr);
    ~WindowList();
    Q_DISABLE_COPY_MOVE(WindowList)

    /// Those not closed, oldest first.
    [[nodiscard]] std::vector<MainWindow*> all() const;
    MainWindow& newWindow();
    MainWindow& newHiddenWindow();

    // These use `from` if it is blank, and else a new window.
    /// Raises the window that has the file already, if there is one. Says why a file cannot be opened.
    void open(const QString& path, MainWindow& from);
    void openExamples(MainWindow& from);
    /// Brings back what programs that were killed had not saved.
    void recover(MainWindow& from);

private:
    MainWindow& blankWindow(MainWindow& preferred);

    Environment& m_environment;
    MainWindow* m_first;
    std::vector<QPointer<MainWindow>> m_owned;
};

} // namespace midihorst::editor
