title: "Homework 3: fins"
draft: true
questions: [fins/plate-fin, fins/skillet-handle]
attempts: 3
