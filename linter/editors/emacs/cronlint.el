;;; cronlint.el --- Edit and check crontabs  -*- lexical-binding: t; -*-

;; Version: 0.2.0
;; Package-Requires: ((emacs "28.1"))
;; Keywords: languages, tools

;;; Commentary:

;; A major mode for crontabs, with `cronlint-compile' and a server entry for
;; Eglot, and Flycheck checkers for crontabs and for jobs in other files.

;;; Code:

(require 'compile)
(require 'seq)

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

(defconst cronlint--host-modes
  '(sh-mode bash-ts-mode yaml-mode yaml-ts-mode dockerfile-mode dockerfile-ts-mode)
  "The modes of other files that may hold jobs.")

(declare-function flycheck-add-next-checker "flycheck")
(declare-function flycheck-checker-get "flycheck")
(declare-function flycheck-define-command-checker "flycheck")
(defvar flycheck-checkers)
(defvar eglot-server-programs)

(defun cronlint--define-checker (name description modes &rest options)
  "Define the checker NAME with DESCRIPTION, which runs in MODES with OPTIONS."
  (flycheck-define-command-checker name description
    :command `(,cronlint-program "check" "--format" "checkstyle" "--quiet" ,@options
                                 "--stdin-filename" (eval (or buffer-file-name "crontab")) "-")
    :standard-input t
    :error-parser 'flycheck-parse-checkstyle
    :modes modes))

;; Nothing else would load this file for a script.
;;;###autoload (with-eval-after-load 'flycheck (require 'cronlint))
(with-eval-after-load 'flycheck
  (cronlint--define-checker 'cronlint "Check a crontab with cronlint." '(cronlint-mode crontab-mode))
  (add-to-list 'flycheck-checkers 'cronlint)
  (cronlint--define-checker 'cronlint-embedded "Check the cron jobs in another file with cronlint."
                            cronlint--host-modes "--only-crontabs")
  ;; It runs after the language's own checkers, and never in their place.
  (dolist (checker (remq 'cronlint-embedded flycheck-checkers))
    (when (seq-intersection (flycheck-checker-get checker 'modes) cronlint--host-modes)
      (flycheck-add-next-checker checker 'cronlint-embedded 'append)))
  (add-to-list 'flycheck-checkers 'cronlint-embedded 'append))

(with-eval-after-load 'eglot
  (add-to-list 'eglot-server-programs `(cronlint-mode ,cronlint-program "lsp")))

(provide 'cronlint)
;;; cronlint.el ends here
