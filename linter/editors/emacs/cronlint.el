;;; cronlint.el --- Edit and check crontabs  -*- lexical-binding: t; -*-

;; Version: 0.2.0
;; Package-Requires: ((emacs "28.1"))
;; Keywords: languages, tools

;;; Commentary:

;; A major mode for crontabs, with `cronlint-compile', a Flycheck checker
;; and a server entry for Eglot.

;;; Code:

(require 'compile)

(defgroup cronlint nil
  "Check crontabs."
  :group 'tools)

(defcustom cronlint-program "cronlint"
  "The cronlint executable."
  :type 'string)

(defconst cronlint--keywords
  '(("^\\s-*#.*" . font-lock-comment-face)
    ("^\\s-*\\([A-Za-z_][A-Za-z0-9_]*\\)\\s-*=" 1 font-lock-variable-name-face)
    ("^\\s-*\\(@[a-z]+\\|[0-9*~]\\S-*\\(?:[ \t]+\\S-+\\)\\{4\\}\\)" 1 font-lock-constant-face)))

;;;###autoload
(define-derived-mode cronlint-mode prog-mode "Crontab"
  "Major mode for crontabs."
  (setq-local comment-start "# ")
  (setq-local require-final-newline t)
  (setq-local font-lock-defaults '(cronlint--keywords t)))

;; At the end of the list, so that crontab.py stays Python.
;;;###autoload
(add-to-list 'auto-mode-alist
             '("\\(?:/crontab\\(?:\\.[^/]*\\)?\\|\\.cron\\(?:tab\\|\\.d\\)?\\|/\\(?:cron\\.d\\|crontabs\\)/[^/]+\\)\\'"
               . cronlint-mode)
             t)

;;;###autoload
(defun cronlint-compile ()
  "Check the current file in a compilation buffer."
  (interactive)
  (compile (mapconcat #'shell-quote-argument
                      (list cronlint-program "check" "--format" "text" "--color" "never"
                            "--column-unit" "display" "--" buffer-file-name)
                      " ")))

(declare-function flycheck-define-command-checker "flycheck")
(defvar flycheck-checkers)
(defvar eglot-server-programs)

(with-eval-after-load 'flycheck
  (flycheck-define-command-checker 'cronlint
    "Check a crontab with cronlint."
    :command `(,cronlint-program "check" "--format" "checkstyle" "--quiet"
                                 "--stdin-filename" (eval (or buffer-file-name "crontab")) "-")
    :standard-input t
    :error-parser 'flycheck-parse-checkstyle
    :modes '(cronlint-mode crontab-mode))
  (add-to-list 'flycheck-checkers 'cronlint))

(with-eval-after-load 'eglot
  (add-to-list 'eglot-server-programs `(cronlint-mode ,cronlint-program "lsp")))

(provide 'cronlint)
;;; cronlint.el ends here
