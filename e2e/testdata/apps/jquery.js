$(() => {
  const count = () => $('#count').text($('ul > li:visible').length);
  $('form').on('submit', (event) => {
    event.preventDefault();
    const text = $('#new').val();
    $('#new').val('').trigger('focus');
    $.getJSON('/reply/echo', { body: JSON.stringify({ text }) }, (echo) => {
      $('<li><span></span><button class="remove" aria-label="Remove"></button></li>')
        .find('span')
        .text(echo.text)
        .end()
        .appendTo('ul');
      count();
    });
  });
  $(document).on('click', 'li .remove', function () {
    $(this)
      .closest('li')
      .fadeOut(30, function () {
        $(this).remove();
        count();
      });
  });
});
