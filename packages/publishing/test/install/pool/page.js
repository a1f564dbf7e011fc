document.title = 'A module that touches the page, and comes first';
